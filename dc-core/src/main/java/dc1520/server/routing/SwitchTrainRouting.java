package dc1520.server.routing;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;

/** A dispatcher takes one train out of automatic routing, or gives it back. The stricter of its mode and a station's holds. */
@JsonTypeName("train-routing")
public record SwitchTrainRouting(RunId run, RoutingMode mode, Person person) implements Input {}
