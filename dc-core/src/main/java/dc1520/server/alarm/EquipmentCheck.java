package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.server.core.Desk;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Update;
import java.time.Duration;

/** Raises alarms for the faults that field objects indicate themselves. */
record EquipmentCheck(Desk desk, Picture picture, ReportedContacts contacts, Board board) implements AlarmCheck {
    /** Relays take a moment to follow one another, and a poll may fall between them. */
    private static final Duration RELAYS = Duration.ofSeconds(2);

    /** A point's motor is cut off after this many times its usual movement. */
    private static final int CUT_OFF = 3;

    @Override
    public void changed(Update update) {
        update.changes().forEach(change -> look(change.id()));
    }

    @Override
    public void resumed(Station station) {
        station.objects().forEach(this::look);
    }

    private void look(ObjectId id) {
        if (!desk.owns(id)) {
            return;
        }
        Indication now = picture.of(id);
        if (!now.known() && contacts.reports(id)) {
            board.present(AlarmCause.of(AlarmKind.CONTRADICTORY_BITS, id), desk.stretched(RELAYS));
        } else {
            board.absent(AlarmKind.CONTRADICTORY_BITS, id);
        }
        switch (id.kind()) {
            case POINT -> point(now);
            case SIGNAL -> judge(now, AlarmKind.LAMP_FAILED, now.has(Flag.LAMP_FAILED) || unlit(now), RELAYS);
            case CROSSING -> {
                flagged(now, AlarmKind.CROSSING_FAULT, Flag.FAULT);
                flagged(now, AlarmKind.CROSSING_OBSTRUCTED, Flag.OBSTRUCTION);
            }
            case LINE_END -> {
                flagged(now, AlarmKind.LINE_FAULT, Flag.FAULT);
                flagged(now, AlarmKind.KEY_STAFF_OUT, Flag.KEY_STAFF_OUT);
            }
            case STATION -> station(now);
            default -> {
                // Sections and zones report no faults of their own.
            }
        }
    }

    private void point(Indication now) {
        flagged(now, AlarmKind.POINT_TRAILED, Flag.TRAILED);
        boolean mayBeMoving = now.has(Flag.MOVING) || !contacts.reports(now.id(), Flag.MOVING);
        Duration slowest = desk.line().timings().pointMovement().multipliedBy(CUT_OFF);
        judge(
                now,
                AlarmKind.DETECTION_LOST,
                now.state() == Detection.NONE && !now.has(Flag.TRAILED),
                desk.stretched(RELAYS).plus(mayBeMoving ? slowest : Duration.ZERO));
    }

    /** Only block signals are ever meant to be dark. */
    private boolean unlit(Indication signal) {
        return signal.state() == Aspect.DARK
                && desk.line().signal((SignalId) signal.id()).kind() != Signal.Kind.BLOCK;
    }

    private void station(Indication now) {
        boolean first = now.has(Flag.FEEDER_1_LOST);
        boolean powerless = contacts.powerless(now.id().station());
        judge(now, AlarmKind.STATION_FAULT, now.has(Flag.FAULT) && !powerless, desk.stretched(RELAYS));
        judge(now, AlarmKind.POWER_LOST, powerless, Duration.ZERO);
        judge(now, AlarmKind.FEEDER_LOST, first != now.has(Flag.FEEDER_2_LOST), Duration.ZERO, "feeder", first ? 1 : 2);
    }

    private void flagged(Indication now, AlarmKind kind, Flag flag) {
        judge(now, kind, now.has(flag), Duration.ZERO);
    }

    private void judge(Indication now, AlarmKind kind, boolean failed, Duration lasting, Object... blanks) {
        if (!now.known()) {
            board.undecided(kind, now.id());
        } else if (failed) {
            board.present(AlarmCause.of(kind, now.id(), blanks), lasting);
        } else {
            board.absent(kind, now.id());
        }
    }
}
