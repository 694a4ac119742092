package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static dc1520.launcher.system.SharedSystem.as;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@ExtendWith(SharedSystem.class)
class ApiTest {
    private final Caller dispatcher = as("dispatcher");

    @Test
    void aRouteGoesToTheFieldAndComesBackOverTheStreamAndAHostileOneIsRefusedOnRecord() {
        try (Caller.Watch watch = as("viewer").watch("west")) {
            UUID route = UUID.randomUUID();
            assertThat(dispatcher.command(route, "b", "SET_ROUTE", "h-iП").status())
                    .isEqualTo(201);
            dispatcher.awaitState(route, "executed");

            UUID hostile = UUID.randomUUID();
            dispatcher.command(hostile, "b", "SET_ROUTE", "Ч-IП");
            dispatcher.awaitState(hostile, "refused");
            eventually(() -> assertThat(dispatcher
                            .get("journal?station=b&kind=command&limit=1")
                            .json()
                            .at("/entries/0")
                            .toString())
                    .contains("\"author\":\"dispatcher\"", "REFUSED", "Ч-IП"));

            eventually(() -> assertThat(watch.messages())
                    .anyMatch(message -> message.get("type").asString().equals("heartbeat")));
            List<JsonNode> messages = List.copyOf(watch.messages());
            assertThat(messages.get(0).get("type").asString()).isEqualTo("snapshot");
            long sequence = messages.get(0).get("seq").asLong();
            for (JsonNode message : messages.subList(1, messages.size())) {
                sequence += message.get("type").asString().equals("changes") ? 1 : 0;
                assertThat(message.get("seq").asLong()).isEqualTo(sequence);
            }
            assertThat(messages.subList(1, messages.size()).toString()).contains("b:signal:Н", "TRAIN_ROUTE");
        }
    }

    @Test
    void repeatsOfAnIdGiveTheFirstCommandEvenWhenTheyArriveTogether() {
        UUID id = UUID.randomUUID();
        List<Caller.Answer> answers = Stream.of(
                        List.of("a", "Ч"), List.of("c", "Н"), List.of("a", "Ч"), List.of("c", "Н"))
                .map(at -> CompletableFuture.supplyAsync(
                        () -> dispatcher.command(id, at.get(0), "SIGNAL_STOP", at.get(1))))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(answers).extracting(Caller.Answer::status).containsExactlyInAnyOrder(201, 200, 200, 200);
        assertThat(answers)
                .extracting(answer -> answer.field("station"))
                .containsOnly(answers.get(0).field("station"));
    }

    @Test
    void aResponsibleCommandTakesASecondPersonAndItsAuthorIsNeverThatPerson() {
        UUID id = UUID.randomUUID();
        String confirmation = "commands/" + id + "/confirmation";
        dispatcher.command(
                id,
                "c",
                "POINT_LOCK",
                dispatcher.get("stations/c").json().at("/points/0/id").asString());
        dispatcher.awaitState(id, "awaiting_confirmation");
        assertThat(dispatcher.post(confirmation, null).status()).isEqualTo(403);

        assertThat(as("senior").post(confirmation, null).field("confirmedBy")).isEqualTo("senior");
        dispatcher.awaitState(id, "executed");
        assertThat(dispatcher.post(confirmation, null).status()).isEqualTo(403);
        Caller.Answer again = as("senior").post(confirmation, "{}");
        assertThat(again.status()).isEqualTo(409);
        assertThat(again.json().at("/phrase/code").asString()).isEqualTo("confirm.not-waiting");
    }

    @Test
    void aStationGivesItsModeAndTheStateOfItsSections() {
        JsonNode station = as("viewer").get("stations/a").json();
        assertThat(station.get("mode").asString()).isEqualTo("dispatcher");
        assertThat(station.get("sections").findValuesAsString("id")).contains("IП", "ЧП");
        assertThat(station.get("sections").findValuesAsString("state")).containsOnly("clear");
        assertThat(as("viewer").get("stations/a/options?object=a").text()).contains("WORKER_WARNING_ON", "veto.role");
    }

    @Test
    void theJournalIsPagedWithNoEntryTwiceOrMissed() {
        eventually(() -> assertThat(dispatcher
                        .get("journal?kind=LINK,SYSTEM")
                        .json()
                        .get("entries")
                        .size())
                .isGreaterThan(5));
        String query = "journal?kind=LINK,SYSTEM&to="
                + SharedSystem.demo.field().clock().now();
        List<String> paged = new ArrayList<>();
        String before = "";
        do {
            JsonNode page = dispatcher.get(query + "&limit=2&before=" + before).json();
            paged.addAll(page.get("entries").findValuesAsString("id"));
            before = page.get("next").isNull() ? "" : page.get("next").asString();
        } while (!before.isEmpty());
        assertThat(paged).isEqualTo(dispatcher.get(query).json().get("entries").findValuesAsString("id"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET    | stations/nowhere                                 |                    | 404 | no station 'nowhere'
            GET    | stations/a/options                               |                    | 400 | object
            GET    | commands/17                                      |                    | 400 | mismatch
            GET    | commands/00000000-0000-0000-0000-000000000000    |                    | 404 | no command
            GET    | graph?from=yesterday                             |                    | 400 | with an offset
            GET    | graph?from=2026-01-01T00:00Z&to=2027-01-01T00:00Z |                   | 400 | at most 7 days
            GET    | journal?limit=100000                             |                    | 400 | 1 to 1000
            GET    | journal?station=%00                              |                    | 404 | no station
            GET    | stream?area=north                                |                    | 404 | no area
            GET    | stream?area=west                                 |                    | 400 | Upgrade
            GET    | nothing                                          |                    | 404 | nothing
            GET    | stations;a/a                                     |                    | 400 | malformed
            PATCH  | stations/a                                       | {}                 | 405 | GET
            PUT    | stations/a/routing                               | {"mode":"fast"}    | 400 | AUTOMATIC
            POST   | commands                                         | {                  | 400 | JSON
            POST   | commands                                         | []                 | 400 | JSON
            POST   | commands                                         | null               | 400 | body
            POST   | commands                                         | {}                 | 400 | field 'id' is missing
            POST   | commands                                         | {"id":"x"}         | 400 | field 'id' has a value
            POST   | commands | {"id":"UUID","station":"a","type":"FLY","object":"Ч"}         | 400 | SIGNAL_STOP
            POST   | commands | {"id":"UUID","station":"a","type":"SIGNAL_STOP"}              | 400 | field 'object' is missing
            POST   | commands | {"id":"UUID","station":"a","type":"SIGNAL_STOP","object":"Я"} | 404 | no signal 'Я'
            """)
    void aBadRequestIsAProblemThatNamesItsCause(String method, String path, String body, int status, String cause) {
        Caller.Answer answer = dispatcher.send(
                method,
                path,
                body == null ? null : body.replace("UUID", UUID.randomUUID().toString()));
        assertThat(answer.status()).as(answer.text()).isEqualTo(status);
        assertThat(answer.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(answer.field("detail")).contains(cause);
    }

    @Test
    void anyAddressOfAPageGivesTheApplicationButAMissingFileDoesNot() {
        assumeTrue(getClass().getResource("/static/index.html") != null, "the browser application is not built");
        assertThat(SharedSystem.nobody().get("/west/graph").text()).contains("<script");
        assertThat(SharedSystem.nobody().get("/assets/missing.js").status()).isEqualTo(404);
    }

    @Test
    void aBodyPastTheLimitIsRefused() {
        assertThat(dispatcher
                        .post("commands", Map.of("reason", "x".repeat(300_000)))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void openApiDescribesEveryRoute() {
        JsonNode paths = dispatcher.get("/v3/api-docs").json().get("paths");
        assertThat(SharedSystem.demo.server().routes())
                .filteredOn(route -> route.path().toString().startsWith("/api/"))
                .isNotEmpty()
                .allMatch(route -> paths.path(route.path().toString())
                        .has(route.method().name().toLowerCase(Locale.ROOT)));
    }

    @Test
    void healthIsOpenButItsDetailsAndTheMetricsAreNot() {
        assertThat(SharedSystem.nobody().get("/actuator/health").text())
                .contains("\"UP\"")
                .doesNotContain("west");
        assertThat(SharedSystem.nobody().get("/actuator/prometheus").status()).isEqualTo(401);
        assertThat(as("viewer").get("/actuator/prometheus").text())
                .contains("dc_area_stations_live{area=\"west\"} 2.0");
    }
}
