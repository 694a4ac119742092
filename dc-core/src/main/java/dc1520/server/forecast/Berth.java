package dc1520.server.forecast;

import dc1520.planner.internal.model.Calendar;
import dc1520.railway.plan.internal.TrackLimits;
import java.util.List;
import java.util.Optional;

/**
 * A way through a station as one train would take it. The losses are seconds, for the turnouts.
 *
 * @param in the loss in entering
 * @param out the loss in leaving as planned
 * @param outFromRest the loss in leaving after a stop
 * @param suits false if passengers would get on or off without a platform, or a train that ends would block others
 * @param bar why the train may only run through it
 * @param entering when the track is closed to the train, or a restriction slows it on the way in
 */
record Berth(
        StationWay way,
        int in,
        int out,
        int outFromRest,
        boolean suits,
        Optional<TrackLimits.Bar> bar,
        Calendar entering,
        List<Calendar.Slowing> leaving) {

    boolean runsThrough() {
        return bar.isPresent();
    }
}
