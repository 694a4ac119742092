package dc1520.launcher.chaos;

import dc1520.field.recording.FieldEvent;
import dc1520.launcher.system.SmallLine;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.AlarmKind;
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
    static final PointId POINT = STATION.points().get(0).id();

    private static final Instant START = Instant.parse("2026-03-02T06:00:00Z");

    final List<FieldEvent> field = new ArrayList<>();
    final List<Evidence.Entry> inputs = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    final List<Evidence.Sent> sent = new ArrayList<>();
    final List<ActualCall> charted = new ArrayList<>();
    final List<ApiExchange> exchanges = new ArrayList<>();
    final Map<UUID, ApiExchange.Answer> commands = new HashMap<>();
    final List<Evidence.Round> rounds = new ArrayList<>();
    final Findings findings = new Findings();

    Instant now = START.minusSeconds(2);
    Duration skew = Duration.ZERO;

    /** Whether the server corrects the stamps of a skewed clock. */
    boolean corrects = true;

    /** What the dispatcher's commands order. */
    Order order = new Order(CommandType.POINT_HEATING_ON, STATION.id());

    private final List<Alarm> alarms = new ArrayList<>();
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
                notes.add(note(corrects ? now : now.plus(skew), shown));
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
        Fault fault = new Fault(kind, 0, CuttableRelay.Cut.SILENT, skew, Duration.ZERO, Duration.ZERO);
        meanwhile.run();
        Fault.Injected injected = new Fault.Injected(fault, new TimeSpan(from, now), Optional.empty());
        rounds.add(new Evidence.Round(List.of(injected), now, List.copyOf(alarms)));
        return this;
    }

    StagedRun gatewayRestarts() {
        session = new UUID(0, session.getLeastSignificantBits() + 1);
        sequence = 0;
        return this;
    }

    StagedRun report(Report.Body body) {
        Duration correction = corrects ? skew : Duration.ZERO;
        Report report = new Report(
                STATION.id(), "v", session, ++sequence, now.plus(skew).minus(correction), body);
        return journal(new Received(report, false, correction.toMillis()));
    }

    StagedRun journal(Input input) {
        inputs.add(new Evidence.Entry(now, input));
        return this;
    }

    /** The dispatcher gives a command, and is told that it is on its way. */
    UUID give() {
        UUID id = new UUID(1, exchanges.size());
        asks(ApiExchange.Request.command(id, order), new ApiExchange.Answer(201, "sent", ""));
        commands.put(id, new ApiExchange.Answer(200, "outcome_unknown", ""));
        return id;
    }

    StagedRun asks(ApiExchange.Request request, ApiExchange.Answer answer) {
        exchanges.add(new ApiExchange(request, 0, new TimeSpan(now, now), answer));
        return this;
    }

    StagedRun send(UUID id) {
        return send(id, Stage.EXECUTIVE);
    }

    /** A server of epoch 1 sends a stage of the command, and journals its request with the first. */
    StagedRun send(UUID id, Stage stage) {
        if (!order.type().responsible() || stage == Stage.PRELIMINARY) {
            journal(new CommandInput.Request(id, order, new Person("dispatcher", Role.DISPATCHER), Optional.empty()));
        }
        Instruction.Deadline deadline = new Instruction.Deadline(session, sequence, 5000);
        sent.add(new Evidence.Sent(now, new Instruction.Command(id, order, stage, "dispatcher", 1, "v", deadline)));
        return this;
    }

    StagedRun pulsed() {
        return pulsed(Stage.EXECUTIVE);
    }

    StagedRun pulsed(Stage stage) {
        now = now.plusMillis(10);
        field.add(new FieldEvent.Pulsed(now, STATION.id(), stage, Optional.of(order)));
        return this;
    }

    /** It is over between two polls, so that no note is owed. */
    StagedRun pointMoves() {
        for (Set<Flag> flags : List.of(Set.<Flag>of(), Set.of(Flag.MOVING), Set.<Flag>of())) {
            field.add(new FieldEvent.Shown(now, new Indication.OfPoint(POINT, Detection.PLUS, flags)));
        }
        return polled(1);
    }

    /** An alarm comes and is over at once. It stays listed, since nobody acknowledges it. */
    StagedRun alarm(AlarmKind kind) {
        alarms.add(new Alarm(
                new UUID(3, alarms.size()),
                kind,
                Optional.of(STATION.id()),
                Phrase.of("alarm"),
                now,
                now,
                1,
                Optional.of(now).filter(end -> !kind.event()),
                Optional.empty(),
                Optional.empty()));
        return this;
    }

    static Note note(Instant at, Occupancy state) {
        Phrase text = Phrase.of("indication", "kind", TRACK.kind(), "object", TRACK, "state", state, "flags", "");
        return Note.of(at, Note.Kind.INDICATION, text).about(STATION.id());
    }

    Evidence evidence() {
        return new Evidence(
                LINE,
                new TimeSpan(START, now),
                rounds,
                field,
                Map.of(STATION.area(), inputs),
                Map.of(STATION.area(), notes),
                charted,
                sent,
                exchanges,
                commands);
    }

    ChaosAudit audit() {
        return ChaosAudit.of(evidence(), findings);
    }

    /** Audits the run, and gives the kind of each finding. */
    List<Findings.Kind> found() {
        audit();
        return findings.kinds().stream()
                .flatMap(kind -> findings.of(kind).stream().map(each -> kind))
                .toList();
    }
}
