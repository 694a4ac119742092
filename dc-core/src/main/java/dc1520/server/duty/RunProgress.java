package dc1520.server.duty;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * How far a run has got, and when it can be expected at the rest of its calls if nothing holds it up.
 *
 * @param last the index of the last call that it has been seen at, or -1
 * @param times one for each planned call: as seen up to the last, and as expected after that
 * @param delay of its next arrival or departure, or of its last when it has ended
 */
public record RunProgress(int last, List<Times> times, Duration delay) {
    /** A late train cuts a longer stop down to this. */
    private static final Duration SHORTEST_STOP = Duration.ofMinutes(1);

    public record Times(Optional<Instant> arrival, Optional<Instant> departure) {}

    /** For a run that comes to no station twice. */
    public static RunProgress of(PlannedRun run, Function<StationId, Optional<ActualCall>> actual, Instant now) {
        return byCall(run, call -> actual.apply(run.calls().get(call).station()), now);
    }

    /** @param actual what the run did at the call with this index */
    public static RunProgress byCall(PlannedRun run, IntFunction<Optional<ActualCall>> actual, Instant now) {
        List<PlannedCall> calls = run.calls();
        List<Times> times = new ArrayList<>();
        int last = -1;
        for (PlannedCall call : calls) {
            Optional<ActualCall> seen = actual.apply(times.size())
                    .filter(row -> row.arrival().isPresent() || row.departure().isPresent());
            last = seen.isPresent() ? times.size() : last;
            times.add(seen.map(row -> new Times(row.arrival(), row.departure()))
                    .orElseGet(() -> new Times(call.arrival(), call.departure())));
        }
        return last < 0 ? new RunProgress(last, times, Duration.ZERO) : carriedForward(calls, times, last, now);
    }

    public boolean seen() {
        return last >= 0;
    }

    private static RunProgress carriedForward(List<PlannedCall> calls, List<Times> times, int last, Instant now) {
        boolean standing = times.get(last).departure().isEmpty();
        if (standing) {
            times.set(
                    last, arrivingAt(calls.get(last), times.get(last).arrival().orElseThrow(), now));
        }
        for (int next = last + 1; next < calls.size(); next++) {
            PlannedCall call = calls.get(next);
            Duration running =
                    Duration.between(calls.get(next - 1).time(), call.arrival().orElse(call.time()));
            Instant arrival =
                    later(times.get(next - 1).departure().orElseThrow().plus(running), now);
            times.set(next, arrivingAt(call, arrival, now));
        }
        if (standing || last == calls.size() - 1) {
            Times here = times.get(last);
            Instant time = here.departure().or(here::arrival).orElseThrow();
            return new RunProgress(last, times, Duration.between(calls.get(last).time(), time));
        }
        PlannedCall ahead = calls.get(last + 1);
        Instant arrival = times.get(last + 1).arrival().orElseThrow();
        return new RunProgress(last, times, Duration.between(ahead.arrival().orElse(ahead.time()), arrival));
    }

    private static Times arrivingAt(PlannedCall call, Instant arrival, Instant now) {
        return new Times(Optional.of(arrival), call.departure().map(planned -> {
            if (!call.stop()) {
                return later(arrival, now);
            }
            Duration booked = Duration.between(call.arrival().orElse(planned), planned);
            Instant ready = arrival.plus(booked.compareTo(SHORTEST_STOP) < 0 ? booked : SHORTEST_STOP);
            return later(later(ready, planned), now);
        }));
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
