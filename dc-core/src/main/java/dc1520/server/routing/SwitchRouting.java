package dc1520.server.routing;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.StationId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;

/** A dispatcher switches automatic route setting at a station. */
@JsonTypeName("routing")
public record SwitchRouting(StationId station, RoutingMode mode, Person person) implements Input {}
