package dc1520.server.web;

import dc1520.railway.text.internal.ControlCharacters;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.util.MimeType;
import org.springframework.web.ErrorResponseException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * Decodes every JSON body, and refuses one that has a control character in any name or text. The check is a pass of its
 * own before the binding, so that it sees unknown and repeated fields too, and its refusal comes before that of a value
 * of the wrong form.
 */
final class CheckedJsonDecoder extends JacksonJsonDecoder {
    /** A password is checked when it is set. One that was set before that check must still open its account. */
    private static final Set<String> PASSWORDS = Set.of("password", "current");

    private final JsonMapper mapper;

    CheckedJsonDecoder(JsonMapper mapper) {
        super(mapper);
        this.mapper = mapper;
    }

    @Override
    public Object decode(
            DataBuffer body, ResolvableType type, @Nullable MimeType mimeType, @Nullable Map<String, Object> hints) {
        try {
            check(copy(body));
        } catch (ErrorResponseException refusal) {
            DataBufferUtils.release(body);
            throw refusal;
        }
        return super.decode(body, type, mimeType, hints);
    }

    /** The bytes of a buffer, which stays unread. */
    private static byte[] copy(DataBuffer buffer) {
        ByteBuffer bytes = ByteBuffer.allocate(buffer.readableByteCount());
        buffer.toByteBuffer(bytes);
        return bytes.array();
    }

    private void check(byte[] body) {
        try (JsonParser parser = mapper.createParser(body)) {
            String field = "";
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.PROPERTY_NAME) {
                    field = parser.currentName();
                    require("The name of a field", field);
                } else if (token == JsonToken.VALUE_STRING && !PASSWORDS.contains(field)) {
                    require("The field '" + field + "'", parser.getString());
                }
            }
        } catch (JacksonException malformed) {
            throw Problems.badRequest(ProblemResponseWriter.NOT_THE_JSON);
        }
    }

    /** Refuses the request if the text, which the message calls by this name, holds a control character. */
    static void require(String name, String text) {
        ControlCharacters.complaint(text).ifPresent(complaint -> {
            throw Problems.badRequest(name + " " + complaint + ".");
        });
    }
}
