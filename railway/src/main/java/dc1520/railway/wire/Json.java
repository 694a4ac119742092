package dc1520.railway.wire;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import java.time.Instant;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/**
 * The JSON conventions of every stored or sent record. A station id is its name, any other object id is its key, and
 * fields that a reader does not know are passed over, so that a later release may add some.
 */
public final class Json {
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .addModule(ids())
            .addModule(InstantText.module())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    private Json() {}

    /** A writer for UTF-8. It escapes surrogates, since one that lacks its pair has no form there. */
    public static ObjectWriter escaping(JsonMapper mapper) {
        return mapper.writer().without(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8);
    }

    /** Teaches another mapper the text form of ids. */
    public static JacksonModule ids() {
        SimpleModule module = new SimpleModule("railway-ids");
        module.addSerializer(ObjectId.class, new ValueSerializer<>() {
            @Override
            public void serialize(ObjectId id, JsonGenerator out, SerializationContext context) {
                out.writeString(text(id));
            }
        });
        module.addKeySerializer(ObjectId.class, new ValueSerializer<>() {
            @Override
            public void serialize(ObjectId id, JsonGenerator out, SerializationContext context) {
                out.writeName(text(id));
            }
        });
        read(module, ObjectId.class);
        for (Class<?> kind : ObjectId.class.getPermittedSubclasses()) {
            read(module, kind);
        }
        return module;
    }

    /** The form that an id has in JSON. */
    public static String text(ObjectId id) {
        return id instanceof StationId ? id.name() : id.key();
    }

    /** What {@link Instant#toString} gives, but faster. */
    public static String time(Instant instant) {
        return InstantText.write(instant);
    }

    /** Reads the form that {@link #text} writes. */
    public static ObjectId id(String text) {
        return text.indexOf(':') < 0 ? new StationId(text) : ObjectId.parse(text);
    }

    private static <T> void read(SimpleModule module, Class<T> kind) {
        module.addDeserializer(kind, new ValueDeserializer<>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) {
                try {
                    return kind.cast(id(in.getString()));
                } catch (IllegalArgumentException | ClassCastException wrong) {
                    throw context.weirdStringException(in.getString(), kind, "not an id of this kind");
                }
            }
        });
        module.addKeyDeserializer(kind, new KeyDeserializer() {
            @Override
            public Object deserializeKey(String key, DeserializationContext context) {
                return kind.cast(id(key));
            }
        });
    }
}
