package dc1520.server.forecast;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.routing.Decisions;
import java.util.List;

/** Meetings, holds, tracks and extra trains that a dispatcher wants to try in the forecast before deciding. */
public record Trial(
        List<Meeting> meetings, List<Decisions.Hold> holds, List<Decisions.Pin> pins, List<PlannedRun> extras) {

    /** Two opposing trains cross at a station or, if they run the same way, the first overtakes the second there. */
    public record Meeting(RunId first, RunId second, StationId station) {}
}
