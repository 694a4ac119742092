package dc1520.railway.wire;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import java.util.Optional;
import java.util.UUID;

/** One message from the centre to a line point. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Instruction.Command.class, name = "command"),
    @JsonSubTypes.Type(value = Instruction.Poll.class, name = "poll"),
    @JsonSubTypes.Type(value = Instruction.Presence.class, name = "presence")
})
public sealed interface Instruction {
    StationId station();

    /**
     * One stage of a command. Both stages of a responsible command have one id and two authors.
     *
     * @param epoch rises each time an area gets a new controller
     */
    record Command(UUID id, Order order, Stage stage, String author, long epoch, String dataVersion, Deadline deadline)
            implements Instruction {
        @Override
        public StationId station() {
            return order.station();
        }
    }

    /** Asks for the full state, or for that of one object. */
    record Poll(StationId station, Optional<ObjectId> object) implements Instruction {}

    /** Says every few seconds that the station's area has a controller. It gets no answer. */
    record Presence(StationId station) implements Instruction {}

    /**
     * A deadline that needs no agreement between clocks: so many milliseconds after the gateway made the report that
     * the centre had last seen. The gateway judges it on its own monotonic clock.
     */
    record Deadline(UUID session, long sequence, long withinMillis) {}
}
