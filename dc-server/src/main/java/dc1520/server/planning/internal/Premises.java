package dc1520.server.planning.internal;

import dc1520.railway.plan.RunId;
import dc1520.server.annotation.Mark;
import dc1520.server.area.AreaCore;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.forecast.Replanning;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Policy;
import java.util.List;
import java.util.Set;

/**
 * What an outlook rests on in its own area, beside the movement of trains. It is cheap to read, and a change in it
 * renews the outlook at once.
 *
 * @param plans changes with any run or consist
 */
record Premises(Policy policy, Decisions decisions, List<Mark> marks, long plans, Set<RunId> inSight) {
    static Premises of(AreaCore core) {
        AreaReader reader = core.reader();
        return new Premises(
                reader.routingPolicy(),
                reader.decisions(),
                reader.bindingMarks(),
                reader.planEdition(),
                Set.copyOf(Replanning.inSight(core)));
    }

    /** Whether people have changed nothing that the automatic order of trains must respect. */
    boolean sameConstraints(Premises other) {
        return policy == other.policy
                && plans == other.plans
                && marks.equals(other.marks)
                && decisions.meetings().equals(other.decisions.meetings())
                && decisions.holds().equals(other.decisions.holds())
                && decisions.pins().equals(other.decisions.pins());
    }
}
