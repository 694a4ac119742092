package dc1520.railway.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

class InstantTextTest {
    private static final JsonMapper PLAIN = new JsonMapper();

    private final Random random = new Random(1);

    @Test
    void anInstantIsWrittenAsJavaWritesItAndIsReadBack() {
        for (int turn = 0; turn < 5000; turn++) {
            Instant instant = any();
            String json = Json.MAPPER.writeValueAsString(instant);
            assertThat(json).isEqualTo("\"" + instant + "\"");
            assertThat(Json.MAPPER.readValue(json, Instant.class)).isEqualTo(instant);
        }
    }

    @Test
    void aDamagedOneIsReadOrRefusedAsJacksonWould() {
        for (int turn = 0; turn < 3000; turn++) {
            StringBuilder text = new StringBuilder(any().toString());
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(2), "0369-:.TZ ٣".substring(turn % 11, turn % 11 + random.nextInt(2)));
            isReadAsJacksonWould("\"" + text + "\"");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"2026-03-02T11:00:00+03:00\"",
                "\"2016-12-31T23:59:60Z\"",
                "\"2026-03-02T24:00:00Z\"",
                "\"2026-02-29T08:00:00Z\"",
                "\"2026-03-02T08:00:00.Z\"",
                "\"2026-03-02T08:00:00.1234567891Z\"",
                "\"\"",
                "1772438400.5",
                "null",
                "{}"
            })
    void isReadAsJacksonWould(String json) {
        assertThat(outcome(Json.MAPPER, json)).as(json).isEqualTo(outcome(PLAIN, json));
    }

    private static String outcome(JsonMapper mapper, String json) {
        try {
            return String.valueOf(mapper.readValue(json, Instant.class));
        } catch (JacksonException refused) {
            return "refused";
        }
    }

    /** From before 1970 to beyond the year 9999, with each length of fraction. */
    private Instant any() {
        int step = List.of(1, 1000, 1_000_000, 1_000_000_000).get(random.nextInt(4));
        return Instant.ofEpochSecond(
                random.nextLong(-70_000_000_000L, 300_000_000_000L), random.nextInt(1_000_000_000) / step * step);
    }
}
