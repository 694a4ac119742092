package dc1520.server.journal.internal.format;

import dc1520.railway.wire.Json;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One batch of the hash chain, with every column that its hash covers. The long texts are in UTF-8. */
@SuppressWarnings("ArrayRecordComponent")
public record ChainLink(
        String area,
        long number,
        int version,
        long epoch,
        Instant firstAt,
        Instant lastAt,
        byte[] inputs,
        List<NoteRow> notes) {
    /** The previous hash of an area's first batch. */
    public static final String ORIGIN = "";

    public record NoteRow(Instant at, String kind, @Nullable String station, byte[] body) {}

    /** SHA-256 over the fields as text, each after its length so that no two lists of fields read the same. */
    public String hashAfter(String previous) {
        MessageDigest digest = sha256();
        for (Object field : List.of(previous, area, number, version, epoch, micros(firstAt), micros(lastAt))) {
            add(digest, field.toString());
        }
        add(digest, inputs);
        for (NoteRow note : notes) {
            add(digest, micros(note.at()));
            add(digest, note.kind());
            add(digest, Objects.toString(note.station(), ""));
            add(digest, note.body());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void add(MessageDigest digest, String field) {
        add(digest, field.getBytes(StandardCharsets.UTF_8));
    }

    private static void add(MessageDigest digest, byte[] field) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(field.length).array());
        digest.update(field);
    }

    private static String micros(Instant instant) {
        return Json.time(instant.truncatedTo(ChronoUnit.MICROS));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
