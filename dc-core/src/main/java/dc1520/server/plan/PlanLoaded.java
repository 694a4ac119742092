package dc1520.server.plan;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.plan.DayPlan;
import dc1520.server.core.Input;

/** The plan of a service day, which replaces any that the area had for that day. */
@JsonTypeName("plan")
public record PlanLoaded(DayPlan plan) implements Input {}
