package dc1520.launcher.chaos;

import dc1520.field.recording.FieldEvent;
import dc1520.launcher.system.SmallLine;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.command.CommandInput;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.indication.Received;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** A run at one station, played a second at a time. Everything works unless a test says so or doctors the lists. */
final class StagedRun {
    static final Line LINE = SmallLine.railway().line();
    static final Station STATION = LINE.station(new StationId("a"));
    static final SectionId TRACK = STATION.sections().get(0).id();
    static final Order ORDER = new Order(CommandType.POINT_HEATING_ON, STATION.id());

    private static final Instant START = Instant.parse("2026-03-02T06:00:00Z");

    final List<FieldEvent> field = new ArrayList<>();
    final List<Evidence.Entry> inputs = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    final List<Evidence.Sent> sent = new ArrayList<>();
    final Map<UUID, List<Instant>> given = new HashMap<>();
    final List<Fault.Injected> faults = new ArrayList<>();
    final Findings findings = new Findings();

    Instant now = START.minusSeconds(2);
    Duration skew = Duration.ZERO;

    private Occupancy shown = Occupancy.CLEAR;
    private Occupancy reported = Occupancy.CLEAR;
    private UUID session = new UUID(0, 1);
    private long sequence;

    StagedRun() {
        shows(Occupancy.CLEAR).polled(3);
    }

    StagedRun shows(Occupancy state) {
        shown = state;
        field.add(new FieldEvent.Shown(now, new Indication.OfSection(TRACK, state, Set.of())));
        return this;
    }

    /** The gateway polls twice a second, and all that it finds is journalled. */
    StagedRun polled(int seconds) {
        for (int poll = 0; poll < 2 * seconds; poll++) {
            now = now.plusMillis(100);
            field.add(new FieldEvent.Polled(now, STATION.id(), session.toString()));
            if (shown == reported) {
                report(new Report.Heartbeat());
            } else {
                reported = shown;
                report(new Report.Changes(List.of(new Indication.OfSection(TRACK, shown, Set.of())), List.of()));
                notes.add(note(now.plus(skew), shown));
            }
            now = now.plusMillis(400);
        }
        return this;
    }

    StagedRun unread(long millis) {
        now = now.plusMillis(millis);
        return this;
    }

    /** A train passes in six seconds during which nobody reads the station. */
    StagedRun passesUnread() {
        return unread(1000)
                .shows(Occupancy.OCCUPIED)
                .unread(4000)
                .shows(Occupancy.CLEAR)
                .unread(1000);
    }

    StagedRun during(Fault.Kind kind, Runnable meanwhile) {
        Instant from = now;
        Fault fault = new Fault(kind, 0, Relay.Cut.SILENT, skew, Duration.ZERO, Duration.ZERO);
        meanwhile.run();
        faults.add(new Fault.Injected(fault, new Span(from, now)));
        return this;
    }

    StagedRun gatewayRestarts() {
        session = new UUID(0, session.getLeastSignificantBits() + 1);
        sequence = 0;
        return this;
    }

    StagedRun report(Report.Body body) {
        return journal(new Received(new Report(STATION.id(), "v", session, ++sequence, now.plus(skew), body), false));
    }

    StagedRun journal(Input input) {
        inputs.add(new Evidence.Entry(now, input));
        return this;
    }

    /** The dispatcher gives a command. */
    UUID give() {
        UUID id = new UUID(1, given.size());
        given.put(id, List.of(now));
        return id;
    }

    /** A server of epoch 1 journals the command and sends it. */
    StagedRun send(UUID id) {
        journal(new CommandInput.Request(id, ORDER, new Person("dispatcher", Role.DISPATCHER), Optional.empty()));
        Instruction.Deadline deadline = new Instruction.Deadline(session, sequence, 5000);
        sent.add(new Evidence.Sent(
                now, new Instruction.Command(id, ORDER, Stage.EXECUTIVE, "dispatcher", 1, "v", deadline)));
        return this;
    }

    StagedRun pulsed() {
        now = now.plusMillis(10);
        field.add(new FieldEvent.Pulsed(now, STATION.id(), Stage.EXECUTIVE, Optional.of(ORDER)));
        return this;
    }

    static Note note(Instant at, Occupancy state) {
        Phrase text = Phrase.of("indication", "kind", TRACK.kind(), "object", TRACK, "state", state, "flags", "");
        return Note.of(at, Note.Kind.INDICATION, text).about(STATION.id());
    }

    Evidence evidence() {
        return new Evidence(
                LINE,
                new Span(START, now),
                faults,
                field,
                Map.of(STATION.area(), inputs),
                Map.of(STATION.area(), notes),
                sent,
                given);
    }

    Audit audit() {
        return Audit.of(evidence(), findings);
    }

    /** Audits the run, and gives the kind of each finding. */
    List<Findings.Kind> found() {
        audit();
        return findings.kinds().stream()
                .flatMap(kind -> findings.of(kind).stream().map(each -> kind))
                .toList();
    }
}
