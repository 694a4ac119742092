package dc1520.server.train;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Desk;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.ExecutedGraph;
import dc1520.server.plan.Plans;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the train and the call that a person means. */
record TypedCallDrafts(Desk desk, Plans plans, ExecutedGraph graph, TrainTracker tracker) {
    /** A train without a plan that left a station less than this long ago has not come back to it. */
    private static final Duration SAME_VISIT = Duration.ofMinutes(10);

    /** For this long after its last row, a number that is typed again means the same train. */
    private static final Duration SAME_TRAIN = Duration.ofHours(3);

    /** The label of a run that is under way, has a row or is planned. */
    Optional<TrainLabel> label(RunId run) {
        return tracker.model()
                .findEvenIfGone(run)
                .map(movement -> movement.label().doubted(false))
                .or(() -> plans.run(run).map(TrainLabel::of))
                .or(() -> graph.rows()
                        .filter(row -> row.call().run().equals(run))
                        .findFirst()
                        .map(row -> unplanned(run, row.call().number())));
    }

    /** That of the train which carries a number, of the run that is planned under it here, or else of a new train. */
    TrainLabel label(String number, StationId station) {
        Predicate<String> same = other -> LookAlikes.fold(other).equals(LookAlikes.fold(number));
        return tracker.model().movements().stream()
                .map(Movement::label)
                .filter(label -> same.test(label.number()))
                .map(TrainLabel::run)
                .findFirst()
                .or(() -> tracker.naming()
                        .planned(number, desk.now())
                        .filter(run -> run.indexOf(station, 0).isPresent())
                        .map(PlannedRun::id))
                .or(() -> graph.rows()
                        .map(ExecutedCall::call)
                        .filter(call -> same.test(call.number()) && within(call, SAME_TRAIN, desk.now()))
                        .map(ActualCall::run)
                        .reduce((earlier, later) -> later))
                .flatMap(this::label)
                .orElseGet(() -> {
                    LocalDate day = LocalDate.ofInstant(desk.now(), desk.line().timeZone());
                    return unplanned(
                            new RunId(day + "/" + number + "/" + station + "-"
                                    + desk.now().getEpochSecond()),
                            number);
                });
    }

    /** The call that the train has reached at a station, or was nearest to at a time. */
    int visit(RunId run, StationId station, Instant time) {
        Optional<Movement> train = tracker.model().find(run);
        Optional<Integer> planned = tracker.naming()
                .plan(run)
                .flatMap(plan -> train.map(it -> plan.at(it, station))
                        .orElseGet(() -> plan.nearest(station, time))
                        .map(plan.run()::visit));
        int visit = planned.orElse(0);
        while (planned.isEmpty()
                && row(run, station, visit)
                        .map(ExecutedCall::call)
                        .filter(call -> call.departure().isPresent() && !within(call, SAME_VISIT, time))
                        .isPresent()) {
            visit++;
        }
        return visit;
    }

    TypedCallDraft draft(TrainLabel label, StationId station, int visit) {
        Optional<CallMatcher> plan = tracker.naming().plan(label.run());
        return new TypedCallDraft(
                desk.line(),
                label,
                desk.line().station(station),
                visit,
                plan,
                plan.flatMap(
                        it -> it.run().indexOf(station, visit).stream().boxed().findFirst()),
                tracker.model().findEvenIfGone(label.run()),
                row(label.run(), station, visit));
    }

    Optional<ExecutedCall> row(RunId run, StationId station, int visit) {
        return graph.row(run, station, visit).filter(row -> !row.withdrawn());
    }

    private static boolean within(ActualCall call, Duration margin, Instant time) {
        return call.departure()
                .or(call::arrival)
                .filter(last -> last.plus(margin).isAfter(time))
                .isPresent();
    }

    private static TrainLabel unplanned(RunId run, String number) {
        return new TrainLabel(run, number, false, false, Consist.UNKNOWN, Optional.empty());
    }
}
