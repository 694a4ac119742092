package dc1520.field.signalling;

import dc1520.railway.indication.Flag;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One bit of a device's memory. Some are reported as a flag. Saved states hold these names. */
enum DeviceRelay {
    // A station
    AUTONOMOUS,
    RESERVE,
    ON_FEEDER_2(Flag.ON_FEEDER_2),
    BLACKOUT,
    WORKER_WARNING(Flag.WORKER_WARNING),
    PASSENGER_WARNING(Flag.PASSENGER_WARNING),
    POINT_CLEANING(Flag.POINT_CLEANING),
    POINT_HEATING(Flag.POINT_HEATING),

    // A track circuit
    WHEELS,
    OCCUPIED,
    SHUNT_LOST,
    PROTECTED(Flag.PROTECTED),
    HEAD_ODD(Flag.HEAD_ODD),
    HEAD_EVEN(Flag.HEAD_EVEN),
    AWAITING_SWEEP(Flag.AWAITING_SWEEP),
    /** A train has entered since the axle counters were reset. */
    SWEEPING,

    // A point
    /** The end position that the blades reached last. */
    AT_MINUS,
    DRIVEN_TO_MINUS,
    STUCK,
    HELD(Flag.HELD),
    ASKED_FOR_MINUS,
    ASKED_BY_SHUNTER,

    // A signal
    FLEETING(Flag.FLEETING),

    // A route
    LOCKED,
    SIGNAL_OPEN,
    /** The signal has been open, so the route was proved and carries cab codes. */
    PROVED,
    REACHED_END,
    APPROACH_USED,
    APPROACH_LEFT,
    LONG_CANCELLATION,

    // A line end
    DEPARTING,
    DEPARTURE_PERMITTED(Flag.DEPARTURE_PERMITTED),
    CONSENT_GIVEN(Flag.CONSENT_GIVEN),
    CONSENT_RECEIVED(Flag.CONSENT_RECEIVED),
    TRAIN_SENT,
    TRAIN_EXPECTED,
    TRAIN_RECEIVED,

    // A crossing
    LIGHTS,
    ROAD_CLOSED,
    CLOSED_BY_COMMAND(Flag.CLOSED_BY_COMMAND),
    SIGNALS_OFF(Flag.SIGNALS_OFF),

    // A zone
    LOCAL;

    private final @Nullable Flag flag;

    DeviceRelay() {
        this.flag = null;
    }

    DeviceRelay(Flag flag) {
        this.flag = flag;
    }

    Optional<Flag> flag() {
        return Optional.ofNullable(flag);
    }
}
