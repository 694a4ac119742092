package dc1520.railway.plan;

import java.time.LocalDate;
import java.util.List;

/** The runs of one service day in order of their first departure. Some end after midnight. */
public record DayPlan(LocalDate day, List<PlannedRun> runs) {}
