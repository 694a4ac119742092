package dc1520.railway.wire;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.node.ObjectNode;

/** The JSON object around every record. It gives the version of the format, which is checked before anything else. */
final class Envelope {
    static final int VERSION = 1;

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

    private Envelope() {}

    static byte[] write(Object content) {
        ObjectNode envelope = Json.MAPPER.createObjectNode().put("version", VERSION);
        envelope.setAll(Json.MAPPER.<ObjectNode>valueToTree(content));
        return Json.MAPPER.writeValueAsBytes(envelope);
    }

    static <T> T read(byte[] bytes, int from, Class<T> type) throws UnreadableRecord {
        try {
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
