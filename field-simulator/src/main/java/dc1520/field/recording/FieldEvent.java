package dc1520.field.recording;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import java.time.Instant;
import java.util.Optional;

/** A line of the field's record. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(value = FieldEvent.Shown.class, name = "shown"),
    @JsonSubTypes.Type(value = FieldEvent.Polled.class, name = "polled"),
    @JsonSubTypes.Type(value = FieldEvent.Pulsed.class, name = "pulsed")
})
public sealed interface FieldEvent {
    Instant at();

    /** An object's contacts show this state from now on. */
    record Shown(Instant at, Indication indication) implements FieldEvent {}

    /** A client has read the station's contacts. */
    record Polled(Instant at, StationId station, String connection) implements FieldEvent {}

    /** A command coil has gone on. The abort coil names no order. */
    record Pulsed(Instant at, StationId station, Stage stage, Optional<Order> order) implements FieldEvent {}
}
