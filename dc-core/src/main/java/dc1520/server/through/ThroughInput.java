package dc1520.server.through;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.RouteId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.List;
import java.util.UUID;

/** What people do about through routes. */
public sealed interface ThroughInput extends Input {

    /** Names every route, so that what is set is what the preview showed. A repeat of an id changes nothing. */
    @JsonTypeName("through-route")
    record Begin(UUID id, List<RouteId> routes, Person person) implements ThroughInput {}

    /** Sends no further step of one that is being set, or dismisses one that has ended. */
    @JsonTypeName("halt-through-route")
    record Halt(UUID id, Person person) implements ThroughInput {}
}
