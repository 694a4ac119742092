package dc1520.railway.indication;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import java.util.Set;

/** The whole reported state of one object. An object in an unknown state has no flags. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Indication.OfStation.class, name = "station"),
    @JsonSubTypes.Type(value = Indication.OfSection.class, name = "section"),
    @JsonSubTypes.Type(value = Indication.OfPoint.class, name = "point"),
    @JsonSubTypes.Type(value = Indication.OfSignal.class, name = "signal"),
    @JsonSubTypes.Type(value = Indication.OfLineEnd.class, name = "line_end"),
    @JsonSubTypes.Type(value = Indication.OfCrossing.class, name = "crossing"),
    @JsonSubTypes.Type(value = Indication.OfZone.class, name = "zone")
})
public sealed interface Indication {
    ObjectId id();

    /** The first constant of every state enum is {@code UNKNOWN}. */
    Enum<?> state();

    Set<Flag> flags();

    default boolean has(Flag flag) {
        return flags().contains(flag);
    }

    default boolean known() {
        return state().ordinal() != 0;
    }

    static Indication unknown(ObjectId id) {
        return switch (id.kind()) {
            case STATION -> new OfStation((StationId) id, ControlMode.UNKNOWN, Set.of());
            case SECTION -> new OfSection((SectionId) id, Occupancy.UNKNOWN, Set.of());
            case POINT -> new OfPoint((PointId) id, Detection.UNKNOWN, Set.of());
            case SIGNAL -> new OfSignal((SignalId) id, Aspect.UNKNOWN, Set.of());
            case LINE_END -> new OfLineEnd((LineEndId) id, LineDirection.UNKNOWN, Set.of());
            case CROSSING -> new OfCrossing((CrossingId) id, CrossingState.UNKNOWN, Set.of());
            case ZONE -> new OfZone((ControlZoneId) id, ZoneControl.UNKNOWN, Set.of());
            case ROUTE -> throw new IllegalArgumentException("A route has no indication of its own: " + id.key());
        };
    }

    /** The state must be a constant of the enum that this kind of object has. */
    static Indication of(ObjectId id, Enum<?> state, Set<Flag> flags) {
        return switch (id.kind()) {
            case STATION -> new OfStation((StationId) id, (ControlMode) state, flags);
            case SECTION -> new OfSection((SectionId) id, (Occupancy) state, flags);
            case POINT -> new OfPoint((PointId) id, (Detection) state, flags);
            case SIGNAL -> new OfSignal((SignalId) id, (Aspect) state, flags);
            case LINE_END -> new OfLineEnd((LineEndId) id, (LineDirection) state, flags);
            case CROSSING -> new OfCrossing((CrossingId) id, (CrossingState) state, flags);
            case ZONE -> new OfZone((ControlZoneId) id, (ZoneControl) state, flags);
            case ROUTE -> throw new IllegalArgumentException("A route has no indication of its own: " + id.key());
        };
    }

    record OfStation(StationId id, ControlMode state, Set<Flag> flags) implements Indication {
        public OfStation {
            flags = Flag.ordered(flags);
        }
    }

    record OfSection(SectionId id, Occupancy state, Set<Flag> flags) implements Indication {
        public OfSection {
            flags = Flag.ordered(flags);
        }
    }

    record OfPoint(PointId id, Detection state, Set<Flag> flags) implements Indication {
        public OfPoint {
            flags = Flag.ordered(flags);
        }
    }

    record OfSignal(SignalId id, Aspect state, Set<Flag> flags) implements Indication {
        public OfSignal {
            flags = Flag.ordered(flags);
        }
    }

    record OfLineEnd(LineEndId id, LineDirection state, Set<Flag> flags) implements Indication {
        public OfLineEnd {
            flags = Flag.ordered(flags);
        }
    }

    record OfCrossing(CrossingId id, CrossingState state, Set<Flag> flags) implements Indication {
        public OfCrossing {
            flags = Flag.ordered(flags);
        }
    }

    record OfZone(ControlZoneId id, ZoneControl state, Set<Flag> flags) implements Indication {
        public OfZone {
            flags = Flag.ordered(flags);
        }
    }
}
