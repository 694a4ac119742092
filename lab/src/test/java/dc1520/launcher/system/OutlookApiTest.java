package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.assertRefused;
import static dc1520.launcher.system.SharedSystem.as;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** Trials over HTTP, at an hour with no trains. Nothing here is accepted, so nothing changes. */
@ExtendWith(SharedSystem.class)
class OutlookApiTest {
    @Test
    void anExtraTrainIsOfferedAPathAndDoesNotRunUntilItIsAccepted() {
        Caller.Answer offer = as("senior").post("areas/west/trials", extra("4001", Duration.ofHours(1)));

        assertThat(offer.status()).as(offer.text()).isEqualTo(200);
        JsonNode path = offer.json().get("forecast").get(0);
        assertThat(path.get("number").asString()).isEqualTo("4001");
        assertThat(path.get("calls").findValuesAsString("station")).containsExactly("a", "b", "c");
        assertThat(as("viewer").get("areas/west/outlook").json().get("forecast"))
                .isEmpty();
        assertRefused(
                as("senior").post("areas/east/proposals/" + offer.field("id") + "/acceptance", Map.of()),
                409,
                "proposal.stale");
    }

    @Test
    void aTrialThatCannotBeMadeIsRefusedWithItsCause() {
        Caller senior = as("senior");

        assertRefused(senior.post("areas/west/trials", extra("4001", Duration.ofHours(5))), 409, "proposal.bad-time");
        assertRefused(senior.post("areas/west/trials", extra("=1+1", Duration.ofHours(1))), 400, "train number");
        assertRefused(senior.post("areas/east/trials", extra("4001", Duration.ofHours(1))), 403, "another area");
        assertRefused(
                senior.post("areas/west/trials", Map.of("kind", "pin", "run", "gone", "station", "b", "track", "3")),
                409,
                "proposal.not-coming");
    }

    private static Map<String, String> extra(String number, Duration ahead) {
        Instant now = Instant.parse(as("viewer").get("areas/west/outlook").field("at"));
        return Map.of(
                "kind",
                "extra",
                "run",
                number,
                "station",
                "a",
                "other",
                "c",
                "time",
                now.plus(ahead).toString());
    }
}
