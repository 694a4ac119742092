package dc1520.railway.plan;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** The runs of one service day in order of their first departure. Some end after midnight. */
public record DayPlan(LocalDate day, List<PlannedRun> runs) {

    /** Without the runs that were planned for another version of the line and cannot be run on this one. */
    public DayPlan fitting(Line line) {
        return new DayPlan(day, runs.stream().filter(run -> run.fits(line)).toList());
    }

    /** Only the runs that stop at or pass one of these stations, each of them whole. */
    public DayPlan through(Set<StationId> stations) {
        return new DayPlan(
                day,
                runs.stream()
                        .filter(run -> run.calls().stream().anyMatch(call -> stations.contains(call.station())))
                        .toList());
    }
}
