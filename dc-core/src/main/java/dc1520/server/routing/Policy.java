package dc1520.server.routing;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.Input;
import dc1520.server.core.Person;

/** How automatic routing decides which train takes a line track next. */
public enum Policy {
    /** In the order of the timetable, unless the earlier train is badly late or cannot get by. */
    TIMETABLE,
    /** Whichever train is ready first. */
    FIRST_COME,
    /** In the order that the forecast finds to cause least delay, which is adopted afresh every minute. */
    OPTIMISED;

    @JsonTypeName("routing-policy")
    public record Choose(Policy policy, Person person) implements Input {}
}
