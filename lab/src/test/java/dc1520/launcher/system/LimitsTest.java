package dc1520.launcher.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit is met exactly, and then passed. */
@ExtendWith(SharedSystem.class)
class LimitsTest {
    @ParameterizedTest
    @CsvSource({
        "graph?, P7D",
        "stations/b/register?, P7D",
        "areas/west/replay?, PT30M",
        "annotations?, P366D",
        "stations/b/trends?object=b:point:1&quantity=MOTOR_CURRENT&, P92D",
        "reports/speed?, P31DT1H",
        "reports/executed?, P7DT1H",
        "graph/file?format=svg&, P2DT1H"
    })
    void theRangeOfAQuery(String route, Duration longest) {
        Instant from = Instant.parse("2025-01-01T00:00:00Z");
        String query = route + "from=" + from + "&to=";
        Caller viewer = SharedSystem.as("viewer");

        assertThat(viewer.get(query + from.plus(longest)).status()).isEqualTo(200);
        assertThat(viewer.get(query + from.plus(longest).plusSeconds(1)).field("detail"))
                .contains("at most");
    }

    @Test
    void theNestingOfJson() {
        assertThat(nested(500).field("detail")).contains("is missing");
        assertThat(List.of(nested(501), nested(100_000)))
                .allSatisfy(answer -> assertThat(answer.field("detail")).contains("not the JSON object"));
    }

    private static Caller.Answer nested(int depth) {
        return SharedSystem.as("dispatcher")
                .post("commands", "{\"x\":" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}");
    }
}
