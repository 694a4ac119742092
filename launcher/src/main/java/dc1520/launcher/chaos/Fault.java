package dc1520.launcher.chaos;

import java.time.Duration;
import java.util.Locale;

/**
 * Something to do to the system.
 *
 * @param server which of the two, for a fault that concerns one
 * @param cut how, for a fault that cuts a link
 * @param skew by how much, for a fault of a clock
 * @param after from the start of its round
 * @param lasting until it is mended; a killed part is then started again
 */
record Fault(Kind kind, int server, Relay.Cut cut, Duration skew, Duration after, Duration lasting) {
    /** A round has at most one fault of a lane. */
    enum Lane {
        SERVER,
        GATEWAY,
        LINK,
        BROKER,
        DATABASE
    }

    enum Kind {
        KILL_SERVER(Lane.SERVER),
        FREEZE_SERVER(Lane.SERVER),
        /** All its links fall silent. */
        ISOLATE_SERVER(Lane.SERVER),
        KILL_GATEWAY(Lane.GATEWAY),
        FREEZE_GATEWAY(Lane.GATEWAY),
        CUT_GATEWAY_FROM_FIELD(Lane.GATEWAY),
        SKEW_GATEWAY_CLOCK(Lane.GATEWAY),
        CUT_GATEWAY_FROM_BROKER(Lane.LINK),
        CUT_SERVER_FROM_BROKER(Lane.LINK),
        CUT_SERVER_FROM_DATABASE(Lane.LINK),
        KILL_BROKER(Lane.BROKER),
        FREEZE_BROKER(Lane.BROKER),
        KILL_DATABASE(Lane.DATABASE),
        FREEZE_DATABASE(Lane.DATABASE);

        final Lane lane;

        Kind(Lane lane) {
            this.lane = lane;
        }

        /** Whether no gateway can read the field meanwhile. */
        boolean blinds() {
            return lane == Lane.GATEWAY && this != SKEW_GATEWAY_CLOCK;
        }

        /** Whether a server that starts meanwhile may find its broker or its database away, and exit. */
        boolean barsServerStart() {
            return lane != Lane.SERVER && lane != Lane.GATEWAY && this != CUT_GATEWAY_FROM_BROKER;
        }
    }

    /** A fault as it happened: from its start until it was mended, or its part had started again. */
    record Injected(Fault fault, Span span) {}

    @Override
    public String toString() {
        String text = words(kind).replace("server", "server-" + (server + 1));
        if (kind == Kind.SKEW_GATEWAY_CLOCK) {
            return text + " by " + skew.toSeconds() + " s";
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
