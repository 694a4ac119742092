package dc1520.server.shift;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.StationId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.List;
import java.util.UUID;

/** What people do about dispatcher's orders. */
public sealed interface OrderInput extends Input {
    /** A repeat of an id changes nothing. */
    @JsonTypeName("order")
    record Give(UUID id, List<StationId> stations, String text, Person person) implements OrderInput {}

    @JsonTypeName("order-acknowledgement")
    record Acknowledge(UUID id, StationId station, Person person) implements OrderInput {}

    @JsonTypeName("order-cancellation")
    record Cancel(UUID id, Person person) implements OrderInput {}
}
