package dc1520.server.forecast;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How long trains really take between stations, as a share of what the timetable allows them. */
final class RunningTimes {
    /** Timetables hold a little recovery time, which a late train uses. */
    private static final double UNTRIED = 0.93;

    /** Most trains are slowed by others or by having time in hand, so the quicker runs tell what is possible. */
    private static final double QUANTILE = 0.2;

    private static final int FEWEST_SAMPLES = 3;

    /** A train that has taken this much longer than usual on each of its last two legs is taken to be a slow one. */
    private static final double SLOW = 1.07;

    private record Stretch(StationId from, StationId to, Category category) {}

    private record Leg(Stretch stretch, double share, boolean late) {}

    private final Map<RunId, Map<StationId, ActualCall>> calls = new HashMap<>();
    private final Map<Stretch, List<Double>> shares = new HashMap<>();

    RunningTimes(Collection<PlannedRun> runs, List<ActualCall> recorded) {
        recorded.forEach(call ->
                calls.computeIfAbsent(call.run(), run -> new HashMap<>()).put(call.station(), call));
        for (PlannedRun run : runs) {
            legs(run)
                    .forEach(leg -> shares.computeIfAbsent(leg.stretch(), key -> new ArrayList<>())
                            .add(leg.share()));
        }
        shares.values().forEach(Collections::sort);
    }

    Optional<ActualCall> call(RunId run, StationId station) {
        return Optional.ofNullable(calls.getOrDefault(run, Map.of()).get(station));
    }

    boolean seen(RunId run) {
        return calls.containsKey(run);
    }

    /** Seconds from each call of a run to the next. */
    int[] seconds(PlannedRun run) {
        List<Leg> done = legs(run);
        double pace = done.subList(Math.max(0, done.size() - 2), done.size()).stream()
                .mapToDouble(leg -> leg.late() ? leg.share() / usual(leg.stretch()) : 1)
                .min()
                .orElse(1);
        int[] seconds = new int[run.calls().size()];
        for (int call = 0; call + 1 < seconds.length; call++) {
            seconds[call] =
                    (int) (allowed(run, call) * usual(stretch(run, call)) * (pace > SLOW ? Math.min(pace, 1.5) : 1));
        }
        return seconds;
    }

    private double usual(Stretch stretch) {
        List<Double> known = shares.getOrDefault(stretch, List.of());
        return known.size() < FEWEST_SAMPLES ? UNTRIED : Math.min(1.1, known.get((int) (QUANTILE * known.size())));
    }

    private List<Leg> legs(PlannedRun run) {
        List<Leg> legs = new ArrayList<>();
        for (int call = 0; seen(run.id()) && call + 1 < run.calls().size(); call++) {
            PlannedCall next = run.calls().get(call + 1);
            Optional<Instant> left =
                    call(run.id(), run.calls().get(call).station()).flatMap(ActualCall::departure);
            Optional<Instant> came = call(run.id(), next.station()).flatMap(ActualCall::arrival);
            if (left.isPresent() && came.isPresent()) {
                double share = Duration.between(left.get(), came.get()).toSeconds() / allowed(run, call);
                legs.add(new Leg(
                        stretch(run, call),
                        share,
                        came.get().isAfter(next.arrival().orElse(next.time()))));
            }
        }
        return legs;
    }

    private static Stretch stretch(PlannedRun run, int call) {
        return new Stretch(
                run.calls().get(call).station(), run.calls().get(call + 1).station(), run.category());
    }

    private static double allowed(PlannedRun run, int call) {
        PlannedCall next = run.calls().get(call + 1);
        return Math.max(
                1,
                Duration.between(run.calls().get(call).time(), next.arrival().orElse(next.time()))
                        .toSeconds());
    }
}
