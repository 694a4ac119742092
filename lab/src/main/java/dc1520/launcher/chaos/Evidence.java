package dc1520.launcher.chaos;

import dc1520.field.recording.FieldEvent;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.wire.Instruction;
import dc1520.server.alarm.Alarm;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The records of a run that the audits read. Every time is on the run's clock, except those that a skewed gateway
 * stamped.
 *
 * @param span from when the system was first healthy until it had recovered from the last fault
 * @param field the field's own record
 * @param inputs each area's journalled inputs in order
 * @param notes each area's journal as people read it
 * @param charted the calls of the executed graph, apart from those that are estimated or typed
 * @param sent the commands in Kafka, whoever gave them
 * @param exchanges what the scripted people asked and were told, in the order of the asking
 * @param commands what {@code GET /commands/{id}} said at the end, of each that was sent or accepted
 */
record Evidence(
        Line line,
        TimeSpan span,
        List<Round> rounds,
        List<FieldEvent> field,
        Map<AreaId, List<Entry>> inputs,
        Map<AreaId, List<Note>> notes,
        List<ActualCall> charted,
        List<Sent> sent,
        List<ApiExchange> exchanges,
        Map<UUID, ApiExchange.Answer> commands) {
    record Entry(Instant at, Input input) {}

    record Sent(Instant at, Instruction.Command command) {}

    /**
     * @param whole when the system had recovered from these faults, or was given up
     * @param alarms those that the screens listed then
     */
    record Round(List<Fault.Injected> faults, Instant whole, List<Alarm> alarms) {}

    List<Fault.Injected> faults() {
        return rounds.stream().flatMap(round -> round.faults().stream()).toList();
    }

    <E extends FieldEvent> Stream<E> field(Class<E> kind) {
        return field.stream().filter(kind::isInstance).map(kind::cast);
    }

    List<Entry> inputs(AreaId area) {
        return inputs.getOrDefault(area, List.of());
    }

    List<Note> notes(AreaId area) {
        return notes.getOrDefault(area, List.of());
    }

    /** The exchanges about each command or lock, with any of these acts. */
    Map<UUID, List<ApiExchange>> exchanges(ApiExchange.Act... acts) {
        return exchanges.stream()
                .filter(exchange -> List.of(acts).contains(exchange.request().act()))
                .collect(Collectors.groupingBy(
                        exchange -> exchange.request().id(), LinkedHashMap::new, Collectors.toList()));
    }
}
