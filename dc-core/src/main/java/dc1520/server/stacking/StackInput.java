package dc1520.server.stacking;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.RouteId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;

/** What people do to the stack. */
public sealed interface StackInput extends Input {

    @JsonTypeName("stack-route")
    record Add(RouteId route, Person person) implements StackInput {}

    /** Takes a route out, or dismisses the notice that it was dropped. */
    @JsonTypeName("unstack-route")
    record Remove(RouteId route, Person person) implements StackInput {}
}
