package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.server.plan.internal.Amendments;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Something that the describer learns, at the field time at which it happened. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(value = TrackingEvent.Seen.class, name = "seen"),
    @JsonSubTypes.Type(value = TrackingEvent.Dark.class, name = "dark"),
    @JsonSubTypes.Type(value = TrackingEvent.Back.class, name = "back"),
    @JsonSubTypes.Type(value = TrackingEvent.Told.class, name = "told"),
    @JsonSubTypes.Type(value = TrackingEvent.Edited.class, name = "edited"),
    @JsonSubTypes.Type(value = TrackingEvent.Typed.class, name = "typed"),
    @JsonSubTypes.Type(value = TrackingEvent.Replanned.class, name = "replanned")
})
sealed interface TrackingEvent {
    Instant at();

    /** The sections, points and signals that changed in one poll. */
    record Seen(Instant at, List<Indication> indications) implements TrackingEvent {}

    /** Nothing is known of a station from here on. */
    record Dark(Instant at, StationId station) implements TrackingEvent {}

    /** A dark station's whole state. */
    record Back(Instant at, StationId station, List<Indication> indications) implements TrackingEvent {}

    record Told(Instant at, TrainHandOver word) implements TrackingEvent {}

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
            implements TrackingEvent {}

    /** It counts from when it was typed, however old its times are. */
    record Typed(Instant at, TypedCall call) implements TrackingEvent {}

    /** @param former the changes of plan that held until then, if it is they that have changed */
    record Replanned(
            Instant at,
            @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Amendments.Changes> former)
            implements TrackingEvent {}
}
