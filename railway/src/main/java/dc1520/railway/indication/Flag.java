package dc1520.railway.indication;

import dc1520.railway.id.ObjectKind;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A yes-or-no fact that an object reports beside its main state. */
public enum Flag {
    /** A section locked in a train route; at a signal, the train route that starts there is locked and unused. */
    TRAIN_ROUTE(ObjectKind.SECTION, ObjectKind.SIGNAL),
    SHUNTING_ROUTE(ObjectKind.SECTION, ObjectKind.SIGNAL),
    /** The delay of an artificial release is running. */
    RELEASING(ObjectKind.SECTION),
    /** A track protected for work. */
    PROTECTED(ObjectKind.SECTION),
    /** The head of the train on a track is at the end that odd trains leave from. */
    HEAD_ODD(ObjectKind.SECTION),
    HEAD_EVEN(ObjectKind.SECTION),
    /** Locked by a route, as a running or a guard point. */
    LOCKED(ObjectKind.POINT),
    /** Locked by the responsible command, for a movement past a signal at stop. */
    HELD(ObjectKind.POINT),
    MOVING(ObjectKind.POINT),
    TRAILED(ObjectKind.POINT),
    /** A route from this signal has been asked for and is not yet locked. */
    SETTING(ObjectKind.SIGNAL),
    CANCELLING(ObjectKind.SIGNAL),
    FLEETING(ObjectKind.SIGNAL),
    LAMP_FAILED(ObjectKind.SIGNAL),
    /** The line track is occupied, or a departure onto it is set. */
    LINE_BUSY(ObjectKind.LINE_END),
    KEY_STAFF_OUT(ObjectKind.LINE_END),
    /** The dispatcher lets an autonomous station send one train onto single track. */
    DEPARTURE_PERMITTED(ObjectKind.LINE_END),
    /** Semi-automatic block: this end has agreed to receive a train. */
    CONSENT_GIVEN(ObjectKind.LINE_END),
    /** Semi-automatic block: the far end has agreed, so a train may leave here. */
    CONSENT_RECEIVED(ObjectKind.LINE_END),
    /** Semi-automatic block: the train has really arrived here, and arrival may be given. */
    ARRIVED(ObjectKind.LINE_END),
    CLOSED_BY_COMMAND(ObjectKind.CROSSING),
    SIGNALS_OFF(ObjectKind.CROSSING),
    OBSTRUCTION(ObjectKind.CROSSING),
    FAULT(ObjectKind.CROSSING, ObjectKind.LINE_END, ObjectKind.STATION),
    FEEDER_1_LOST(ObjectKind.STATION),
    FEEDER_2_LOST(ObjectKind.STATION),
    ON_FEEDER_2(ObjectKind.STATION),
    WORKER_WARNING(ObjectKind.STATION),
    PASSENGER_WARNING(ObjectKind.STATION),
    POINT_CLEANING(ObjectKind.STATION),
    POINT_HEATING(ObjectKind.STATION),
    /** The field has accepted the preliminary stage of a responsible command for this object. */
    PREPARED(ObjectKind.SECTION, ObjectKind.POINT, ObjectKind.SIGNAL, ObjectKind.LINE_END, ObjectKind.CROSSING),

    /** The section's axle counters have been reset, and it reads occupied until a train has passed through. */
    AWAITING_SWEEP(ObjectKind.SECTION);

    /** Most objects have one flag at most, so all share these sets. */
    private static final List<Set<Flag>> ALONE =
            Stream.of(values()).map(Set::of).toList();

    private final Set<ObjectKind> kinds;

    Flag(ObjectKind... kinds) {
        this.kinds = Set.of(kinds);
    }

    public boolean appliesTo(ObjectKind kind) {
        return kinds.contains(kind);
    }

    /** An unmodifiable copy that iterates in the order of this enum, so that output never depends on hashing. */
    public static Set<Flag> ordered(Collection<Flag> flags) {
        return switch (flags.size()) {
            case 0 -> Set.of();
            case 1 -> ALONE.get(flags.iterator().next().ordinal());
            default -> Collections.unmodifiableSet(EnumSet.copyOf(flags));
        };
    }
}
