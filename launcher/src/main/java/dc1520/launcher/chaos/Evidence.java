package dc1520.launcher.chaos;

import dc1520.field.recording.FieldEvent;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.wire.Instruction;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * What a run left behind, with every time on the run's clock but those that a skewed gateway stamped.
 *
 * @param span from when the system was first whole until it was whole after the last fault
 * @param field the field's own record
 * @param inputs each area's journalled inputs in order
 * @param notes each area's journal as people read it
 * @param sent the commands in Kafka, whoever gave them
 * @param given when the scripted dispatcher sent each of its commands to a server
 */
record Evidence(
        Line line,
        Span span,
        List<Fault.Injected> faults,
        List<FieldEvent> field,
        Map<AreaId, List<Entry>> inputs,
        Map<AreaId, List<Note>> notes,
        List<Sent> sent,
        Map<UUID, List<Instant>> given) {
    record Entry(Instant at, Input input) {}

    record Sent(Instant at, Instruction.Command command) {}

    <E extends FieldEvent> Stream<E> field(Class<E> kind) {
        return field.stream().filter(kind::isInstance).map(kind::cast);
    }

    List<Entry> inputs(AreaId area) {
        return inputs.getOrDefault(area, List.of());
    }

    List<Note> notes(AreaId area) {
        return notes.getOrDefault(area, List.of());
    }
}
