package dc1520.server.planchange.internal;

import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RoutableWays;
import dc1520.railway.plan.internal.RunCall;
import dc1520.server.routing.Surroundings;
import dc1520.server.routing.internal.RoutedWay;
import java.util.Optional;

/**
 * The run that a change is about, and how far this area knows its train to have got.
 *
 * @param left how many of its calls the train has left
 * @param free its first call out of which no route is set, and so the first at which its way can still change
 * @param routed where the train is, if it is in sight
 * @param onPlan false if the train is in sight and off its planned way
 * @param over whether it has ended its run and gone
 */
record RunStanding(RevisedRun state, int left, int free, Optional<RoutedWay> routed, boolean onPlan, boolean over) {

    static RunStanding of(RevisedRun state, Surroundings around, Optional<RoutedWay> routed) {
        PlannedRun run = state.plan();
        if (routed.isPresent()) {
            RoutedWay way = routed.get();
            int left =
                    way.present().map(call -> way.leaving() ? call + 1 : call).orElse(0);
            return new RunStanding(
                    state, left, way.call().orElse(left), routed, way.call().isPresent(), false);
        }
        int left = 0;
        boolean over = false;
        for (int index = 0; index < run.calls().size(); index++) {
            RunCall call = new RunCall(run, index);
            Optional<ActualCall> row = around.actual(call);
            if (row.isPresent()) {
                left = row.get().departure().isPresent() && !call.last() ? index + 1 : index;
                over = call.last();
            }
        }
        return new RunStanding(state, left, left, routed, true, over);
    }

    PlannedRun plan() {
        return state.plan();
    }

    int lastCall() {
        return plan().calls().size() - 1;
    }

    /** The number that its train carries now. */
    String number() {
        return routed.map(way -> way.train().number()).orElseGet(() -> plan().numberAfter(Math.max(0, left - 1)));
    }

    /** The track that the train stands on at a call, or has its route onto. */
    Optional<RoutableWays.Stand> standAt(int call) {
        return routed.filter(way -> onPlan && call == free).flatMap(RoutedWay::stand);
    }

    /** Whether the train's head is in the station of this call. */
    boolean reached(int call) {
        return routed.filter(way -> call == left && way.sections().isEmpty()).isPresent();
    }
}
