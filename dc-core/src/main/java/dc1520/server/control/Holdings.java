package dc1520.server.control;

import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.line.ControlZone;
import dc1520.server.core.Desk;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.indication.States;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Keeps the stations and zones that the dispatcher does not work at present. Indications decide, except for delegation,
 * which only the centre knows of.
 */
final class Holdings {
    private final Desk desk;
    private final States reported;
    private final Map<String, Holding> held = new LinkedHashMap<>();

    Holdings(Desk desk, States reported) {
        this.desk = desk;
        this.reported = reported;
    }

    /** A permanently autonomous station is so whatever its equipment reports. */
    ControlMode mode(StationId station) {
        ControlMode mode = reported.mode(station);
        return mode != ControlMode.RESERVE && desk.line().station(station).permanentlyAutonomous()
                ? ControlMode.AUTONOMOUS
                : mode;
    }

    Optional<Holding> find(Holding.Kind kind, ObjectId object) {
        return Optional.ofNullable(held.get(Holding.key(kind, object)));
    }

    List<Holding> all() {
        return List.copyOf(held.values());
    }

    List<ControlZone> delegated(StationId station) {
        return held.values().stream()
                .filter(each -> each.kind() == Holding.Kind.DELEGATED
                        && each.object().station().equals(station))
                .map(each -> desk.line().zone((ControlZoneId) each.object()))
                .toList();
    }

    /** Takes in what the station last reported. An unknown state changes nothing, so a period outlasts it. */
    void follow(StationId station, Instant at) {
        ControlMode mode = mode(station);
        if (mode != ControlMode.UNKNOWN) {
            if (mode != ControlMode.DISPATCHER) {
                delegated(station).forEach(zone -> end(Holding.Kind.DELEGATED, zone.id(), at));
            }
            set(Holding.Kind.AUTONOMOUS, station, mode == ControlMode.AUTONOMOUS, at);
            set(Holding.Kind.RESERVE, station, mode == ControlMode.RESERVE, at);
        }
        for (ControlZone zone : desk.line().station(station).zones()) {
            Indication shown = reported.of(zone.id());
            if (shown.known()) {
                set(Holding.Kind.LOCAL, zone.id(), shown.state() == ZoneControl.LOCAL, at);
            }
        }
    }

    /** Records a proposal that has come into force. */
    void settle(Proposal proposal) {
        ObjectId object = proposal.object();
        follow(proposal.station(), desk.now());
        if (proposal.change() == Change.DELEGATION || proposal.change() == Change.END_OF_DELEGATION) {
            set(Holding.Kind.DELEGATED, object, proposal.change() == Change.DELEGATION, desk.now());
        }
        Optional<Instant> until = proposal.minutes().map(minutes -> desk.now().plus(Duration.ofMinutes(minutes)));
        proposal.change()
                .begins()
                .flatMap(kind -> find(kind, object))
                .ifPresent(holding -> put(new Holding(holding.kind(), object, holding.since(), until, false)));
    }

    /** Marks the periods that have just run out, and returns them. */
    List<Holding> runOut() {
        List<Holding> over = held.values().stream()
                .filter(each -> !each.overdue()
                        && each.until().filter(desk.now()::isAfter).isPresent())
                .toList();
        for (Holding each : over) {
            put(new Holding(each.kind(), each.object(), each.since(), each.until(), true));
            note(desk.now(), each.object(), Phrase.of("control.period-over"), Optional.of(each.text()));
        }
        return over;
    }

    void put(Holding holding) {
        held.put(holding.key(), holding);
        desk.show(holding);
    }

    private void set(Holding.Kind kind, ObjectId object, boolean away, Instant at) {
        if (!away) {
            end(kind, object, at);
        } else if (find(kind, object).isEmpty()) {
            Holding holding = new Holding(kind, object, at, Optional.empty(), false);
            put(holding);
            note(at, object, holding.text(), Optional.empty());
        }
    }

    private void end(Holding.Kind kind, ObjectId object, Instant at) {
        Holding ended = held.remove(Holding.key(kind, object));
        if (ended != null) {
            desk.hide(ended);
            note(at, object, Phrase.of("control.ended", "kind", kind, "object", object), Optional.empty());
        }
    }

    private void note(Instant at, ObjectId object, Phrase text, Optional<Phrase> cause) {
        desk.note(Note.of(at, Note.Kind.CONTROL, text).about(object.station()).because(cause));
    }
}
