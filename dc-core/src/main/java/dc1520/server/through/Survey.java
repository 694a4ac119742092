package dc1520.server.through;

import dc1520.railway.id.RouteId;
import dc1520.railway.order.Order;
import dc1520.server.core.Phrase;
import java.util.List;
import java.util.Optional;

/** A through route as it could be set now: its routes in the order of travel, and the commands that they need. */
public record Survey(List<RouteId> routes, List<Step> steps) {

    /**
     * @param done whether the field shows it already
     * @param wrongTrack whether it is a route that uses a line track against its usual direction
     */
    public record Step(Order order, boolean done, Optional<Phrase> obstacle, boolean wrongTrack) {
        public Step(Order order, boolean done, Optional<Phrase> obstacle) {
            this(order, done, obstacle, false);
        }
    }

    Optional<Phrase> obstacle() {
        return steps.stream().flatMap(step -> step.obstacle().stream()).findFirst();
    }
}
