package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import java.time.Instant;
import java.util.List;

/** Something that the describer learns, at the field time at which it happened. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Event.Seen.class, name = "seen"),
    @JsonSubTypes.Type(value = Event.Dark.class, name = "dark"),
    @JsonSubTypes.Type(value = Event.Back.class, name = "back"),
    @JsonSubTypes.Type(value = Event.Told.class, name = "told"),
    @JsonSubTypes.Type(value = Event.Edited.class, name = "edited"),
    @JsonSubTypes.Type(value = Event.Replanned.class, name = "replanned")
})
sealed interface Event {
    Instant at();

    /** The sections, points and signals that changed in one poll. */
    record Seen(Instant at, List<Indication> indications) implements Event {}

    /** Nothing is known of a station from here on. */
    record Dark(Instant at, StationId station) implements Event {}

    /** A dark station's whole state. */
    record Back(Instant at, StationId station, List<Indication> indications) implements Event {}

    record Told(Instant at, HandOver word) implements Event {}

    record Edited(
            Instant at,

            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "input")
            @JsonSubTypes({
                @JsonSubTypes.Type(TrainEdit.Assign.class),
                @JsonSubTypes.Type(TrainEdit.Renumber.class),
                @JsonSubTypes.Type(TrainEdit.Swap.class),
                @JsonSubTypes.Type(TrainEdit.Remove.class),
                @JsonSubTypes.Type(TrainEdit.Describe.class)
            })
            TrainEdit edit)
            implements Event {}

    record Replanned(Instant at) implements Event {}
}
