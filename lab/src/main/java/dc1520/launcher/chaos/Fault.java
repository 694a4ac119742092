package dc1520.launcher.chaos;

import dc1520.railway.id.StationId;
import dc1520.server.alarm.AlarmKind;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * One fault to inject: its kind, its target and its timing.
 *
 * @param server which of the two, for a fault that concerns one
 * @param cut how, for a fault that cuts a link
 * @param skew by how much, for a fault of a clock
 * @param after from the start of its round
 * @param lasting until it is mended; a killed part is then started again
 */
record Fault(Kind kind, int server, CuttableRelay.Cut cut, Duration skew, Duration after, Duration lasting) {
    /** How much later than it was asked a device applies a late write. It is past the gateway's time-out. */
    static final Duration WRITE_DELAY = Duration.ofSeconds(2);

    /** The part of the system that a fault concerns. A round has at most one fault in each lane. */
    enum Lane {
        SERVER,
        GATEWAY,
        LINK,
        BROKER,
        DATABASE,
        CLOCK,
        DISK,
        DEVICE
    }

    enum Kind {
        KILL_SERVER(Lane.SERVER),
        FREEZE_SERVER(Lane.SERVER),
        /** All its links fall silent. */
        ISOLATE_SERVER(Lane.SERVER),
        /** One that controls an area, after it has taken locks and stops with the database down. */
        KILL_SERVER_WITHOUT_DATABASE(Lane.SERVER),
        KILL_GATEWAY(Lane.GATEWAY),
        FREEZE_GATEWAY(Lane.GATEWAY),
        CUT_GATEWAY_FROM_FIELD(Lane.GATEWAY),
        CUT_GATEWAY_FROM_BROKER(Lane.LINK),
        CUT_SERVER_FROM_BROKER(Lane.LINK),
        CUT_SERVER_FROM_DATABASE(Lane.LINK),
        KILL_BROKER(Lane.BROKER),
        FREEZE_BROKER(Lane.BROKER),
        DELETE_TOPICS(Lane.BROKER),
        RECREATE_TOPIC(Lane.BROKER),
        KILL_DATABASE(Lane.DATABASE),
        FREEZE_DATABASE(Lane.DATABASE),
        /** It comes back as it was some seconds before, as after a failover to a standby that lags. */
        REWIND_DATABASE(Lane.DATABASE),
        SKEW_GATEWAY_CLOCK(Lane.CLOCK),
        SKEW_GATEWAY_CLOCK_BY_HOURS(Lane.CLOCK),
        FAIL_GATEWAY_DISK(Lane.DISK),
        NEARLY_FILL_GATEWAY_DISK(Lane.DISK),
        /** A device does not answer a write, and turns the coil on later. */
        DELAY_COIL_WRITE(Lane.DEVICE),
        /** A device's coils do not go off. */
        HOLD_COILS(Lane.DEVICE);

        final Lane lane;

        Kind(Lane lane) {
            this.lane = lane;
        }

        /** Whether a gateway may be unable to read the field meanwhile. */
        boolean blinds() {
            return lane == Lane.GATEWAY || this == DELAY_COIL_WRITE;
        }

        /** Whether a server that starts meanwhile may find its broker or its database away, and exit. */
        boolean barsServerStart() {
            return lane == Lane.BROKER
                    || lane == Lane.DATABASE
                    || (lane == Lane.LINK && this != CUT_GATEWAY_FROM_BROKER);
        }

        boolean killsServer() {
            return this == KILL_SERVER || this == KILL_SERVER_WITHOUT_DATABASE;
        }

        /** Whether it takes away a part or a link that a stop must pass. A database and a disk are none. */
        boolean barsStops() {
            return switch (lane) {
                case SERVER, GATEWAY, BROKER, DEVICE -> true;
                case LINK -> this != CUT_SERVER_FROM_DATABASE;
                case DATABASE -> this == REWIND_DATABASE;
                case CLOCK, DISK -> false;
            };
        }

        /** The alarm that must tell of it. */
        Optional<AlarmKind> alarm() {
            return Optional.ofNullable(
                    switch (this) {
                        case REWIND_DATABASE -> AlarmKind.JOURNAL_WENT_BACK;
                        case SKEW_GATEWAY_CLOCK, SKEW_GATEWAY_CLOCK_BY_HOURS -> AlarmKind.GATEWAY_CLOCK_WRONG;
                        case FAIL_GATEWAY_DISK -> AlarmKind.GATEWAY_DISK_FAILED;
                        case NEARLY_FILL_GATEWAY_DISK -> AlarmKind.GATEWAY_DISK_LOW;
                        case HOLD_COILS -> AlarmKind.COIL_STUCK;
                        default -> null;
                    });
        }
    }

    /**
     * A fault as it happened: from its start until it was mended, or its part had started again.
     *
     * @param station for a fault of one station's device
     */
    record Injected(Fault fault, TimeSpan span, Optional<StationId> station) {
        boolean touches(StationId other) {
            return station.map(other::equals).orElse(true);
        }
    }

    @Override
    public String toString() {
        String text = words(kind).replace("server", "server-" + (server + 1));
        if (kind.lane == Lane.CLOCK) {
            return words(Kind.SKEW_GATEWAY_CLOCK) + " by " + skew.toSeconds() + " s";
        }
        return text.startsWith("cut") ? text + " (" + words(cut) + ")" : text;
    }

    Fault on(int otherServer) {
        return new Fault(kind, otherServer, cut, skew, after, lasting);
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
