package dc1520.server.plan;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.core.Input;

/** A train outside the timetable that a dispatcher has given a path. */
@JsonTypeName("extra-run")
public record ExtraRun(PlannedRun run, String author) implements Input {}
