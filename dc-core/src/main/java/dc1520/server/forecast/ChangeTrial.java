package dc1520.server.forecast;

import dc1520.railway.line.Line;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.planchange.internal.PlanDraft;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.routing.Advance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out what a change of plan would do, from sights that are altered as if it had been made.
 *
 * @param situations makes the area's situation of some sights
 */
record ChangeTrial(Line line, List<Sight> sights, Function<List<Sight>, Situation> situations) {
    /** A smaller difference in a train's delay is not reported. */
    private static final long LEAST_COST_SECONDS = 30;

    ChangeOutlook of(PlanDraft draft) {
        List<PlannedCall> path = path(draft);
        Course before = planned(situations.apply(sights));
        Course after = planned(with(path.isEmpty() ? draft : draft.along(path)));
        Set<RunId> own = ids(draft);
        List<ChangeOutlook.Cost> costs = new ArrayList<>();
        for (int train = 0; train < after.traffic.trains.size(); train++) {
            RemainingRun other = after.traffic.journey(train).remaining();
            RunId run = other.run().id();
            long delay = shown(after, train);
            long more = before.traffic
                    .train(run)
                    .map(same -> delay - shown(before, same))
                    .orElse(0L);
            if (!own.contains(run) && Math.abs(more) >= LEAST_COST_SECONDS) {
                costs.add(
                        new ChangeOutlook.Cost(run, other.number(), other.run().category(), more));
            }
        }
        costs.sort(Comparator.comparingLong(cost -> -cost.seconds()));
        ForecastWriter writer = new ForecastWriter(after);
        List<Outlook.Forecast> changed = Stream.concat(
                        own.stream(), costs.stream().map(ChangeOutlook.Cost::run))
                .flatMap(run -> after.traffic.train(run).stream())
                .map(writer::of)
                .toList();
        return new ChangeOutlook(path, changed, List.copyOf(costs));
    }

    /**
     * The way that costs all trains least. Least delay will keep to that; a simpler policy may not, and then the path has
     * the times that its order gives.
     */
    List<PlannedCall> path(PlanDraft draft) {
        if (draft.firstLaid().isEmpty()) {
            return List.of();
        }
        Situation unhindered = with(draft);
        Optional<List<PlannedCall>> best = calls(draft, unhindered.whole(), true);
        return best.filter(any -> !unhindered.optimised())
                .flatMap(fitted -> calls(draft, with(draft.along(fitted)).whole(), false))
                .or(() -> best)
                .orElse(List.of());
    }

    /** @param fitted whether the train is placed afresh among the others of the course */
    private Optional<List<PlannedCall>> calls(PlanDraft draft, Course course, boolean fitted) {
        PlannedRun run = draft.last().plan();
        return course.traffic
                .train(run.id())
                .map(train -> new ForecastWriter(fitted ? course.fitting(train) : course).of(train))
                .map(found -> Stream.concat(run.calls().stream().limit(found.firstCall()), found.calls().stream())
                        .toList())
                .filter(calls -> draft.takes(calls, line));
    }

    private static Course planned(Situation situation) {
        return situation.optimised() ? situation.under(situation.whole().decisions) : situation.whole();
    }

    private static long shown(Course course, int train) {
        return Math.min(course.times(train).delay(), Sight.HORIZON.toSeconds());
    }

    private Situation with(PlanDraft draft) {
        Set<RunId> changed = ids(draft);
        List<PlannedRun> running = draft.runs().stream()
                .filter(run -> !run.cancelled())
                .map(RevisedRun::plan)
                .toList();
        return situations.apply(sights.stream()
                .map(sight -> sight.with(
                        Stream.concat(
                                        sight.runs().stream().filter(run -> !changed.contains(run.id())),
                                        running.stream())
                                .toList(),
                        sight.advances().stream()
                                .flatMap(advance -> under(draft.last(), advance).stream())
                                .toList()))
                .toList());
    }

    /** A train that stands where it goes on under a new run is that run's to forecast. One with a new path is found on it afresh. */
    private static Optional<Advance> under(RevisedRun run, Advance advance) {
        RunId carried = advance.train().run();
        if (run.continues().filter(former -> former.run().equals(carried)).isPresent()
                && advance.train().head().station().equals(run.plan().first().station())
                && advance.berth().isPresent()) {
            return Optional.empty();
        }
        boolean beginsAnew = run.run().equals(carried)
                && advance.routedCall()
                        .flatMap(call -> run.plan().calls().stream().skip(call).findFirst())
                        .filter(call -> call.station().equals(advance.routedTo()))
                        .isEmpty();
        return Optional.of(
                beginsAnew
                        ? new Advance(
                                advance.train(),
                                advance.leaving(),
                                advance.routedTo(),
                                advance.berth(),
                                advance.tracks())
                        : advance);
    }

    private static Set<RunId> ids(PlanDraft draft) {
        return draft.runs().stream().map(RevisedRun::run).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
