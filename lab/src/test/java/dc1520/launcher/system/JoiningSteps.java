package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Joins the east to the west through the API, and splits it off again.
 *
 * @param callers gives each login's caller at one server
 */
record JoiningSteps(Function<String, Caller> callers) {
    private static final String PASSWORD = "a long password";

    /** Afterwards the dispatcher holds both areas. Somebody who works only the west could not be given them. */
    void joinAndHandOver() {
        Caller senior = callers.apply("senior");
        senior.post("areas/west/shift", Map.of("step", "take"));
        Caller.Answer asked = senior.post("areas/west/joinings", Map.of("area", "east"));
        assertThat(asked.status()).as(asked.text()).isEqualTo(202);
        eventually(() -> assertThat(senior.get("areas/west/joinings").text()).contains("JOINED"));

        Map<String, Object> westOnly =
                Map.of("login", "west-only", "password", PASSWORD, "role", "dispatcher", "areas", List.of("west"));
        assertThat(callers.apply("admin").post("accounts", westOnly).status()).isEqualTo(201);
        assertThat(senior.post("areas/west/shift", Map.of("step", "offer", "to", "west-only"))
                        .text())
                .contains("shift.limited");
        senior.post("areas/west/shift", Map.of("step", "offer"));
        assertThat(senior.as("west-only", PASSWORD)
                        .post("areas/west/shift", Map.of("step", "take"))
                        .status())
                .isEqualTo(403);
        callers.apply("dispatcher").post("areas/west/shift", Map.of("step", "take"));
        awaitEastHeldBy("dispatcher");
    }

    void takeOverAndSplit() {
        Caller senior = callers.apply("senior");
        senior.post("areas/west/shift", Map.of("step", "take", "remark", "Ill"));
        awaitEastHeldBy("senior");
        Caller.Answer split = senior.post("areas/east/joinings/west", Map.of("step", "leave"));
        assertThat(split.status()).as(split.text()).isEqualTo(200);
        eventually(() -> assertThat(senior.get("areas/west/joinings").text()).contains("SPLIT"));
    }

    private void awaitEastHeldBy(String login) {
        Caller viewer = callers.apply("viewer");
        eventually(() -> assertThat(viewer.get("areas/east/shift")
                        .json()
                        .at("/shift/holder")
                        .asString(""))
                .isEqualTo(login));
    }
}
