package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.assertRefused;
import static dc1520.launcher.system.SharedSystem.as;
import static org.assertj.core.api.Assertions.assertThat;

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
}
