package dc1520.server.link;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.SignedInstruction;
import dc1520.railway.wire.StationKeys;
import dc1520.railway.wire.UnreadableRecord;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Checks an instruction's station and signature, as its gateway will. A gateway can only log a bad one, and the
 * dispatcher should know of it.
 */
record InstructionCheck(Line line, StationKeys keys) {
    Instruction verify(ConsumerRecord<byte[], byte[]> record) throws UnreadableRecord {
        StationId station = new StationId(
                new String(Objects.requireNonNullElse(record.key(), new byte[0]), StandardCharsets.UTF_8));
        if (!line.has(station)) {
            throw new IllegalArgumentException("its key names no station of the line");
        }
        SignedInstruction signed = SignedInstruction.read(record.value(), station, keys.of(station));
        if (!signed.authentic()) {
            throw new IllegalArgumentException("it is not signed with the key of station " + station);
        }
        return signed.instruction();
    }
}
