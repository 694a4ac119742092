package dc1520.railway.wire;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ext.javatime.deser.InstantDeserializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * Writes and reads an instant in the form of {@link Instant#toString}, quickly. Java's general formatter takes longer
 * over it than Jackson does over the rest of a report, so the usual form is handled here. Any other is left to them.
 */
final class InstantText {

    /** The longest, with a zero for each digit. A shorter one has fewer digits after the point, or no point. */
    private static final String FORM = "0000-00-00T00:00:00.000000000Z";

    private static final int POINT = FORM.indexOf('.');
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    private InstantText() {}

    static JacksonModule module() {
        return new SimpleModule("instants")
                .addSerializer(Instant.class, new ValueSerializer<>() {
                    @Override
                    public void serialize(Instant instant, JsonGenerator out, SerializationContext context) {
                        out.writeString(write(instant));
                    }
                })
                .addDeserializer(Instant.class, new ValueDeserializer<>() {
                    @Override
                    public Instant deserialize(JsonParser in, DeserializationContext context) {
                        Optional<Instant> usual =
                                in.hasToken(JsonToken.VALUE_STRING) ? read(in.getString()) : Optional.empty();
                        return usual.orElseGet(() -> InstantDeserializer.INSTANT.deserialize(in, context));
                    }
                });
    }

    static String write(Instant instant) {
        if (instant.isBefore(Instant.EPOCH) || instant.isAfter(LATEST)) {
            return instant.toString();
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), ZoneOffset.UTC);
        char[] text = FORM.toCharArray();
        put(text, 4, time.getYear());
        put(text, 7, time.getMonthValue());
        put(text, 10, time.getDayOfMonth());
        put(text, 13, time.getHour());
        put(text, 16, time.getMinute());
        put(text, POINT, time.getSecond());
        int nanos = time.getNano();
        put(text, POINT + 10, nanos);
        int end = nanos == 0 ? POINT : POINT + 1 + (nanos % 1_000_000 == 0 ? 3 : nanos % 1000 == 0 ? 6 : 9);
        text[end] = 'Z';
        return new String(text, 0, end + 1);
    }

    /** Gives nothing for a text of another form. */
    static Optional<Instant> read(String text) {
        int end = text.length() - 1;
        if (end < POINT || end == POINT + 1 || end >= FORM.length() || text.charAt(end) != 'Z') {
            return Optional.empty();
        }
        for (int at = 0; at < end; at++) {
            char found = text.charAt(at);
            if (FORM.charAt(at) != (found >= '0' && found <= '9' ? '0' : found)) {
                return Optional.empty();
            }
        }
        int nanos = 0;
        for (int at = POINT + 1; at < POINT + 10; at++) {
            nanos = 10 * nanos + (at < end ? text.charAt(at) - '0' : 0);
        }
        try {
            int year = 100 * pair(text, 0) + pair(text, 2);
            return Optional.of(LocalDateTime.of(
                            year, pair(text, 5), pair(text, 8), pair(text, 11), pair(text, 14), pair(text, 17), nanos)
                    .toInstant(ZoneOffset.UTC));
        } catch (DateTimeException unusual) {
            return Optional.empty();
        }
    }

    private static void put(char[] text, int before, int number) {
        for (int at = before - 1, rest = number; rest > 0; at--, rest /= 10) {
            text[at] = (char) ('0' + rest % 10);
        }
    }

    private static int pair(String text, int at) {
        return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
    }
}
