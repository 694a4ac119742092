package dc1520.server.link.internal;

import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import dc1520.server.journal.internal.recovery.BatchCopy;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes and reads the copies of one area's batches as the values of Kafka records. A large copy is cut into parts.
 * Each part is signed, since its inputs may go into the journal.
 */
final class BatchCopyCodec {
    /** Half of the largest record that a broker takes by default. */
    static final int PART_BYTES = 512 * 1024;

    private static final byte VERSION = 1;
    private static final int HEADER_BYTES = 2 + 2 * Long.BYTES + 2 * Integer.BYTES;

    private record Unfinished(long number, int nextPart, ByteArrayOutputStream content) {}

    private final ServerKey key;
    private final String purpose;

    /** By epoch, since the records of two controllers may alternate. */
    private final Map<Long, Unfinished> unfinished = new HashMap<>();

    BatchCopyCodec(ServerKey key, AreaId area) {
        this.key = key;
        purpose = "journal of " + area;
    }

    List<byte[]> write(BatchCopy copy) {
        byte[] content = copy.content();
        int parts = Math.max(1, (content.length + PART_BYTES - 1) / PART_BYTES);
        List<byte[]> values = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int length = Math.min(PART_BYTES, content.length - part * PART_BYTES);
            byte[] signed = ByteBuffer.allocate(HEADER_BYTES + length)
                    .put(VERSION)
                    .putLong(copy.epoch())
                    .putLong(copy.number())
                    .put((byte) (copy.committed() ? 1 : 0))
                    .putInt(part)
                    .putInt(parts)
                    .put(content, part * PART_BYTES, length)
                    .array();
            values.add(ByteBuffer.allocate(ServerKey.SIGNATURE_BYTES + signed.length)
                    .put(key.sign(purpose, signed))
                    .put(signed)
                    .array());
        }
        return values;
    }

    /** Whether a server of this database wrote the value for this area. */
    boolean isOurs(byte[] value) {
        int length = ServerKey.SIGNATURE_BYTES;
        return value.length > length
                && MessageDigest.isEqual(
                        Arrays.copyOf(value, length),
                        key.sign(purpose, Arrays.copyOfRange(value, length, value.length)));
    }

    /** Takes each value that {@link #isOurs} in order, and gives a copy when the value is its last part. */
    Optional<BatchCopy> read(byte[] value) {
        ByteBuffer in = ByteBuffer.wrap(value).position(ServerKey.SIGNATURE_BYTES);
        if (in.get() != VERSION) {
            throw new CannotRun("Kafka holds a copy of the journal that was written by a later release");
        }
        long epoch = in.getLong();
        long number = in.getLong();
        boolean committed = in.get() == 1;
        int part = in.getInt();
        int parts = in.getInt();
        Unfinished before = unfinished.remove(epoch);
        if (part == 0) {
            before = new Unfinished(number, 0, new ByteArrayOutputStream());
        }
        if (before == null || before.number() != number || before.nextPart() != part) {
            return Optional.empty();
        }
        before.content().write(value, in.position(), in.remaining());
        if (part + 1 < parts) {
            unfinished.put(epoch, new Unfinished(number, part + 1, before.content()));
            return Optional.empty();
        }
        return Optional.of(
                new BatchCopy(epoch, number, committed, before.content().toByteArray()));
    }
}
