package dc1520.server.planchange.internal;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Phrase;
import java.util.List;
import java.util.Optional;

/**
 * What can be done to a train's plan now.
 *
 * @param run empty for an occupancy that has no number
 * @param revision to send with a change, so that it is refused if somebody has changed the run since
 */
public record PlanOptions(Optional<RunId> run, String number, int revision, List<ActionOption> options) {

    /**
     * @param refusal why it cannot be done at all
     * @param stations what its {@code station} may be, in the train's order
     * @param destinations what its {@code to} may be, the nearer first
     * @param vias the stations off the train's way by which it could still reach its end
     * @param sections what its {@code over} may be: the other line sections that join two stations on its way
     */
    public record ActionOption(
            PlanEdit.Action action,
            Optional<Phrase> refusal,
            List<StationId> stations,
            List<StationId> destinations,
            List<StationId> vias,
            List<LineSectionId> sections) {

        ActionOption(
                PlanEdit.Action action,
                Optional<Phrase> refusal,
                List<StationId> stations,
                List<StationId> destinations) {
            this(action, refusal, stations, destinations, List.of(), List.of());
        }
    }
}
