package dc1520.railway.wire;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.cfg.EnumFeature;

/**
 * Writes and reads the JSON object around every record. It gives the version of the format, which is checked before
 * anything else.
 */
final class JsonEnvelope {
    static final int VERSION = 1;

    /** How this release begins a record. One that begins so is read in a single pass. */
    private static final byte[] OPENING = ("{\"version\":" + VERSION + ",").getBytes(StandardCharsets.UTF_8);

    /** Refuses a record with a part missing, which would otherwise travel on as a null. */
    private static final ObjectReader STRICT = Json.MAPPER
            .rebuild()
            .changeDefaultNullHandling(unused -> JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .withConfigOverride(
                    Optional.class,
                    optional -> optional.setNullHandling(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .build()
            .reader();

    private static final ClassValue<ObjectReader> READERS = new ClassValue<>() {
        @Override
        protected ObjectReader computeValue(Class<?> type) {
            return STRICT.forType(type);
        }
    };

    private JsonEnvelope() {}

    /** Takes a record that has one field at least. */
    static byte[] write(Object content) {
        byte[] fields = Json.MAPPER.writeValueAsBytes(content);
        byte[] envelope = Arrays.copyOf(OPENING, OPENING.length + fields.length - 1);
        System.arraycopy(fields, 1, envelope, OPENING.length, fields.length - 1);
        return envelope;
    }

    static <T> T read(byte[] bytes, int from, Class<T> type) throws UnreadableRecord {
        try {
            if (Arrays.equals(bytes, from, Math.min(from + OPENING.length, bytes.length), OPENING, 0, OPENING.length)) {
                return READERS.get(type).readValue(bytes, from, bytes.length - from);
            }
            JsonNode envelope = Json.MAPPER.readTree(bytes, from, bytes.length - from);
            JsonNode version = envelope.path("version");
            if (!version.isInt()) {
                throw new UnreadableRecord("it has no version");
            }
            if (version.intValue() != VERSION) {
                throw new UnreadableRecord(
                        "it is of version " + version + ", and this release reads version " + VERSION);
            }
            return STRICT.treeToValue(envelope, type);
        } catch (JacksonException damaged) {
            throw new UnreadableRecord(damaged.getOriginalMessage());
        }
    }
}
