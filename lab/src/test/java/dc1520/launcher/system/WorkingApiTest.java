package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.assertRefused;
import static dc1520.launcher.system.SharedSystem.as;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the routes for the stack, locks, through routes and the register refuse. Nothing here changes the line. */
@ExtendWith(SharedSystem.class)
class WorkingApiTest {

    @Test
    void aBadRequestIsRefusedWithItsCause() {
        Caller senior = as("senior");
        UUID id = UUID.randomUUID();
        assertRefused(senior.post("stations/b/stack", Map.of("route", "Н-9П")), 404, "Н-9П");
        assertRefused(senior.send("DELETE", "stations/b/stack?route=H-2%D0%9F", null), 409, "stack.absent");
        assertRefused(
                senior.post("stations/b/reminders", Map.of("id", id, "object", "b:point:1", "note", " ")), 400, "note");
        assertRefused(
                senior.post("stations/b/reminders", Map.of("id", id, "object", "b", "note", "Work")),
                409,
                "veto.does-not-fit");
        assertRefused(
                senior.post("stations/b/reminders", Map.of("id", id, "object", "a:point:2", "note", "Work")),
                404,
                "a:point:2");
        assertRefused(senior.post("stations/b/polls", Map.of("object", "b:route:Н-2П")), 409, "veto.no-such-object");
        assertRefused(
                senior.post("stations/b/through-routes", Map.of("id", id, "routes", List.of())), 409, "through.no-way");
        assertRefused(
                senior.post("stations/b/through-routes", Map.of("id", id, "routes", List.of("c:route:Н-IП"))),
                409,
                "through.no-way");
        assertRefused(senior.get("responsible-commands?from=2026-03-02T00:00Z&to=2026-03-01T00:00Z"), 400, "before");
    }

    @Test
    void aThroughRouteNeedsEveryStationOnItsWay() {
        String password = "only-for-this-test";
        Map<String, Object> account =
                Map.of("login", "only-at-a", "password", password, "role", "dispatcher", "stations", List.of("a"));
        assertThat(as("admin").post("accounts", account).status()).isEqualTo(201);
        Caller limited = SharedSystem.nobody().as("only-at-a", password);
        assertRefused(
                limited.post(
                        "stations/a/through-routes",
                        Map.of("id", UUID.randomUUID(), "routes", List.of("b:route:Н-IП"))),
                403,
                "station b");
    }

    @Test
    void aFormSentAgainCreatesNothingTwiceAndOtherContentIsToldSo() {
        Caller admin = as("admin");
        UUID id = UUID.randomUUID();
        Map<String, Object> account =
                Map.of("id", id, "login", "twice", "password", "only-for-this-test", "role", "viewer");
        assertThat(List.of(admin.post("accounts", account), admin.post("accounts", account)))
                .extracting(Caller.Answer::status)
                .containsOnly(201);
        assertRefused(admin.post("accounts", with(account, "login", "thrice")), 409, "repeat.differs");
        assertRefused(
                admin.post("accounts", with(account, "password", "another-for-this-test")), 409, "repeat.differs");

        Map<String, Object> token = Map.of("id", UUID.randomUUID(), "name", "script");
        assertThat(admin.post("accounts/twice/tokens", token).status()).isEqualTo(201);
        assertRefused(admin.post("accounts/twice/tokens", token), 409, "repeat.token");
        assertThat(admin.get("accounts/twice/tokens").json()).hasSize(1);

        Caller senior = as("senior");
        Map<String, Object> lock = Map.of("id", id, "object", "b:point:2", "note", "Work");
        assertRefused(senior.post("stations/b/reminders", with(lock, "note", "a\u202Eb")), 400, "U+202E");
        assertThat(List.of(senior.post("stations/b/reminders", lock), senior.post("stations/b/reminders", lock)))
                .extracting(Caller.Answer::status)
                .containsOnly(204);
        assertRefused(senior.post("stations/b/reminders", with(lock, "note", "Other work")), 409, "repeat.differs");
        senior.send("DELETE", "stations/b/reminders/" + id, null);
        assertRefused(senior.post("stations/b/reminders", lock), 409, "repeat.ended");
    }

    @Test
    void aShiftIsOnlyForAnEnabledDispatcherOfTheWholeArea() {
        Caller admin = as("admin");
        String password = "only-for-this-test";
        Map<String, Object> account = Map.of("login", "on-shift", "password", password, "role", "dispatcher");
        admin.post("accounts", account);
        admin.post("accounts", with(with(account, "login", "in-east"), "areas", List.of("east")));
        admin.post("accounts", with(with(account, "login", "retired"), "enabled", false));
        Caller holder = SharedSystem.nobody().as("on-shift", password);
        assertThat(holder.post("areas/west/shift", Map.of("step", "take")).status())
                .isEqualTo(200);
        Map.of(
                        "nobody",
                        "shift.no-account",
                        "duty",
                        "shift.not-dispatcher",
                        "in-east",
                        "shift.limited",
                        "retired",
                        "shift.disabled")
                .forEach((to, cause) ->
                        assertRefused(holder.post("areas/west/shift", Map.of("step", "offer", "to", to)), 409, cause));
        assertThat(holder.get("areas/west/shift/reliefs").json().findValuesAsString("login"))
                .contains("senior")
                .doesNotContain("duty", "in-east", "retired");

        admin.send("PUT", "accounts/on-shift", Map.of("enabled", false));
        Caller.eventually(() -> assertThat(admin.get("areas/west/shift")
                        .json()
                        .at("/previous/cause/code")
                        .asString(""))
                .isEqualTo("shift.disabled"));
        assertThat(admin.get("areas/west/shift").json().hasNonNull("shift")).isFalse();
    }

    private static Map<String, Object> with(Map<String, Object> body, String field, Object value) {
        Map<String, Object> changed = new HashMap<>(body);
        changed.put(field, value);
        return changed;
    }
}
