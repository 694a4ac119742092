package dc1520.server.journal;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Json;
import dc1520.server.core.Note;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Every column that the hash of a batch covers. */
record ChainLink(
        String area,
        long number,
        int version,
        long epoch,
        Instant firstAt,
        Instant lastAt,
        String inputs,
        List<NoteRow> notes) {
    /** What the first batch of an area follows. */
    static final String ORIGIN = "";

    record NoteRow(Instant at, String kind, @Nullable String station, String body) {
        static NoteRow of(Note note) {
            return new NoteRow(
                    note.at(),
                    note.kind().name(),
                    note.station().map(StationId::name).orElse(null),
                    Json.MAPPER.writeValueAsString(note));
        }
    }

    /** SHA-256 over the fields as text, each after its length so that no two lists of fields read the same. */
    String hashAfter(String previous) {
        List<Object> fields = new ArrayList<>(
                List.of(previous, area, number, version, epoch, micros(firstAt), micros(lastAt), inputs));
        notes.forEach(note -> fields.addAll(
                List.of(micros(note.at()), note.kind(), Objects.toString(note.station(), ""), note.body())));
        MessageDigest digest = sha256();
        for (Object field : fields) {
            byte[] bytes = field.toString().getBytes(StandardCharsets.UTF_8);
            digest.update(
                    ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
            digest.update(bytes);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static Instant micros(Instant instant) {
        return instant.truncatedTo(ChronoUnit.MICROS);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
