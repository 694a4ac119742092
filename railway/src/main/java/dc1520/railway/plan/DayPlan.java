package dc1520.railway.plan;

import dc1520.railway.line.Line;
import java.time.LocalDate;
import java.util.List;

/** The runs of one service day in order of their first departure. Some end after midnight. */
public record DayPlan(LocalDate day, List<PlannedRun> runs) {

    /** Without the runs that were planned for another version of the line and cannot be run on this one. */
    public DayPlan fitting(Line line) {
        return new DayPlan(day, runs.stream().filter(run -> run.fits(line)).toList());
    }
}
