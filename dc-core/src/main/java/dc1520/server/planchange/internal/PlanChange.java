package dc1520.server.planchange.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Somebody changes a run's plan. One area decides it, and tells the others on the train's way.
 *
 * @param id a change that comes again under its id does nothing more
 * @param run empty for a train that has no run yet
 * @param seen the revision of the run that its author saw, if a later one is to refuse the change
 * @param path the calls of a new way as the forecast has timed them; empty to take unhindered times
 */
@JsonTypeName("plan-change")
public record PlanChange(
        UUID id,
        Person person,
        Optional<RunId> run,
        PlanEdit edit,
        String reason,
        Optional<Integer> seen,
        List<PlannedCall> path)
        implements Input {

    public PlanChange(UUID id, Person person, Optional<RunId> run, PlanEdit edit, String reason) {
        this(id, person, run, edit, reason, Optional.empty(), List.of());
    }

    public PlanChange along(List<PlannedCall> timed) {
        return new PlanChange(id, person, run, edit, reason, seen, timed);
    }
}
