package dc1520.server.alarm;

import dc1520.railway.id.StationId;
import dc1520.server.core.Desk;
import dc1520.server.indication.LinkState;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Received;
import java.time.Duration;
import java.util.Locale;

/**
 * Raises the alarms of the links, the gateways' clocks and the database. A station that is not heard gives one alarm,
 * not one for each object.
 */
record LinkCheck(Desk desk, Picture picture, Board board) {
    /** A gap is mended, and a second channel takes over, within this much real time. */
    private static final Duration MENDING = Duration.ofSeconds(5);

    /** A server that has just taken the area has yet to join Kafka and ask for the stations' state. */
    private static final Duration STARTING = Duration.ofSeconds(30);

    /** One odd measurement of a gateway's clock is withdrawn within this much real time. */
    private static final Duration CLOCK_SETTLING = Duration.ofSeconds(2);

    void changed(StationId station) {
        LinkState state = picture.linkState(station);
        if (state == LinkState.LIVE || state == LinkState.UNEQUIPPED) {
            board.absent(AlarmKind.LINK_LOST, station);
            board.absent(AlarmKind.DATA_MISMATCH, station);
        } else if (state == LinkState.CATCHING_UP) {
            board.undecided(AlarmKind.LINK_LOST, station);
        } else if (state == LinkState.DATA_MISMATCH) {
            board.absent(AlarmKind.LINK_LOST, station);
            board.present(AlarmCause.of(AlarmKind.DATA_MISMATCH, station), Duration.ZERO);
        } else {
            board.undecided(AlarmKind.DATA_MISMATCH, station);
            board.present(
                    AlarmCause.of(AlarmKind.LINK_LOST, station, "state", state),
                    desk.stretched(desk.takingOver() ? STARTING : MENDING));
        }
    }

    void clock(Received received) {
        StationId station = received.report().station();
        Duration error = Duration.ofMillis(received.clockAheadMillis());
        if (error.isZero()) {
            board.absent(AlarmKind.GATEWAY_CLOCK_WRONG, station);
        } else if (desk.owns(station)) {
            Duration size = error.abs().plusMillis(500);
            String offset = String.format(
                    Locale.ROOT, "%d:%02d:%02d", size.toHours(), size.toMinutesPart(), size.toSecondsPart());
            AlarmCause slow = AlarmCause.of(AlarmKind.GATEWAY_CLOCK_WRONG, station, "offset", offset);
            board.present(
                    error.isNegative() ? slow : slow.wordedAs("alarm.clock-fast"), desk.stretched(CLOCK_SETTLING));
        }
    }

    void wentBack(AlarmInput.JournalWentBack loss) {
        AlarmCause cause = AlarmCause.ofArea(AlarmKind.JOURNAL_WENT_BACK);
        board.raise(loss.restored() ? cause : cause.wordedAs("alarm.journal-incomplete"));
    }

    void refused(AlarmInput.JournalRefused refusal) {
        AlarmCause cause = AlarmCause.ofArea(AlarmKind.JOURNAL_REFUSED, "cause", refusal.cause());
        board.raise(refusal.leftOut() ? cause.wordedAs("alarm.rows-left-out") : cause);
    }

    void database(boolean reached) {
        AlarmCause lost = AlarmCause.ofArea(AlarmKind.DATABASE_LOST);
        if (reached) {
            board.absent(lost.subject());
        } else {
            board.present(lost, Duration.ZERO);
        }
    }

    /** Checks every station after a take-over, since one that is never heard has no change of link state. */
    void takenOver() {
        database(true);
        for (StationId station : desk.area().stations()) {
            board.undecided(AlarmKind.LINK_LOST, station);
            changed(station);
        }
    }
}
