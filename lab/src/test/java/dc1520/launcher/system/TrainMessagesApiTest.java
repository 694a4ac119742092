package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.assertRefused;
import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** A yard's system and a dispatcher use the inbound routes. The clock stands at 10:00, with 6303 between a and b. */
class TrainMessagesApiTest {
    @TempDir
    static Path folder;

    private static Demo.Servers servers;
    private static Demo demo;
    private static String token;

    @BeforeAll
    static void start() throws IOException {
        servers = SmallLine.freshServers();
        demo = Demo.start(
                DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                        .startingAt(SmallLine.OPENING, SmallLine.HISTORY),
                servers);
        demo.field().instructor().setPaused(true);
        token = tokenFor(Map.of("login", "yard", "role", "integration"));
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    @Test
    void anAnnouncementIsTakenOnceOverARestartAndIsFoundAndPublished() {
        String announcement = """
                {"id": "a-1", "kind": "announce", "number": "2001", "index": "1234-056-5678", "station": "a", "to": "c",
                 "time": "2026-03-02T11:00:00+03:00",
                 "details": {"tonnes": 4200, "length": 40, "marks": ["ВМ"], "locomotives": [{"series": "ВЛ80С", "number": "0123"}]}}""";
        Caller.Answer first = yard().post("train-messages", announcement);
        assertThat(first.field("outcome")).as(first.text()).isEqualTo("APPLIED");
        String run = first.field("run");

        demo.stopServer();
        demo.startServer();
        eventually(() -> {
            Caller.Answer again = yard().post("train-messages", announcement);
            assertThat(List.of(again.field("repeat"), again.field("run"))).containsExactly("true", run);
        });
        assertRefused(yard().post("train-messages", announcement.replace("4200", "1")), 409, "repeat.differs");

        for (String name : List.of("2001", "12340565678", "123", "вл80c-123")) {
            eventually(() -> assertThat(found(name)).containsExactly(run + " EXPECTED"));
        }
        List<JsonNode> events = published(servers.kafka().trainChangesTopic(), run, 2);
        assertThat(events).allMatch(event -> event.path("index").asString().equals("1234-056-5678"));
        assertThat(events)
                .anyMatch(event -> event.path("type").asString().equals("announcement")
                        && event.at("/plan/calls").size() == 3)
                .anyMatch(event -> event.at("/details/metres").asInt(0) == 560);
    }

    @Test
    void eachMessageOfABatchHasItsOwnAnswer() {
        Caller.Answer answer = yard().post("train-messages/batch", """
                {"messages": [
                 {"id": "b-1", "kind": "consist", "index": "2000-001-3000", "details": {"wagons": 30}},
                 {"id": "b-2", "kind": "announce", "number": "2002", "index": "2000-001-3000", "station": "c", "to": "a",
                  "time": "2026-03-02T12:00:00+03:00"},
                 {"id": "b-3", "kind": "consist", "number": "2002", "details": {"tonnes": 99000}},
                 {"id": "b-4", "kind": "arrival", "number": "2002", "station": "nowhere", "time": "2026-03-02T09:00:00+03:00"},
                 {"id": "b-5", "kind": "departure", "number": "6303", "station": "a", "time": "2026-03-02T09:57:00+03:00"}]}""");

        assertThat(answer.json().findValuesAsString("outcome"))
                .as(answer.text())
                .containsExactly("WAITING", "APPLIED", "REFUSED", "REFUSED", "UNCHANGED");
        assertThat(answer.text()).contains("details.out-of-range", "no station 'nowhere'");
        eventually(() -> assertThat(as("viewer").get("trains?name=2002").text()).contains("\"wagons\":30"));
        assertRefused(
                yard().post("train-messages/batch", Map.of("messages", Collections.nCopies(101, Map.of()))),
                413,
                "up to 100");
    }

    @Test
    void aClashIsListedUntilItIsAnsweredAndTheIndexIsOnLaterTrainEvents() {
        String run = "2026-03-02/6301";
        Map<String, Object> details = Map.of("index", "5000-001-6000", "tonnes", 500);
        assertThat(as("dispatcher")
                        .post("trains/details", Map.of("run", run, "details", details))
                        .status())
                .isEqualTo(204);
        assertThat(send("c-1", "consist", "\"details\": {\"tonnes\": 520}")).isEqualTo("CLASH");
        assertThat(send("c-2", "departure", "\"station\": \"a\", \"time\": \"2026-03-02T09:29:00+03:00\""))
                .isEqualTo("CLASH");

        for (JsonNode clash : as("viewer").get("areas/west/clashes").json()) {
            String answer = "areas/west/clashes/" + clash.path("id").asString() + "/answer";
            assertThat(as("dispatcher").post(answer, Map.of("take", true)).status())
                    .isEqualTo(204);
            assertRefused(as("dispatcher").post(answer, Map.of("take", false)), 409, "inbound.clash-gone");
        }
        eventually(() -> assertThat(as("viewer").get("trains?name=6301").text()).contains("\"tonnes\":520", "OVER"));
        eventually(() -> assertThat(published(servers.kafka().trainEventsTopic(), run, 1))
                .anyMatch(event -> event.path("corrected").asBoolean()
                        && event.path("index").asString("").equals("5000-001-6000")));
    }

    @Test
    void aTableIsSentWholeOrNotAtAllAndOnlyOnce() {
        String sound = "Поезд;Откуда;Куда;Время;Вес\n2011;a;c;14:00;3000\n2012;c;a;15:00;\n2012;;;;2800\n";
        String path = "train-messages/table?name=t.csv&id=" + UUID.randomUUID();

        assertRefused(table(path, sound + "6303x!;a;c;16:00;\n"), 400, "t.csv:5: Refused: train.bad-number");
        assertRefused(
                table(path, sound + "2011;b;c;16:00;\n"), 400, "t.csv:5: error: this train is announced on line 2");
        assertThat(table("train-messages/table/preview", sound).json().findValuesAsString("outcome"))
                .containsExactly("APPLIED", "APPLIED", "APPLIED");
        assertThat(found("2011")).isEmpty();

        assertThat(table(path, sound).json().findValuesAsString("repeat")).containsExactly("false", "false", "false");
        assertThat(table(path, sound).json().findValuesAsString("repeat")).containsExactly("true", "true", "true");
        eventually(() -> assertThat(as("viewer").get("trains?name=2012").text()).contains("\"tonnes\":2800"));
    }

    @Test
    void theForecastWarnsOfACrewsHours() {
        Map<String, Object> crew = Map.of("driver", "Петров", "reported", "2026-03-01T22:40:00+03:00");
        as("dispatcher").post("trains/details", Map.of("run", "2026-03-02/6303", "details", Map.of("crew", crew)));

        eventually(() ->
                assertThat(as("viewer").get("areas/west/alarms").text()).contains("CREW_HOURS", "\"ends\":\"10:40\""));
    }

    @Test
    void anotherSystemsAccountSeesNothingAndKeepsToItsStations() {
        Caller east = bearing(tokenFor(Map.of("login", "east-yard", "role", "integration", "areas", List.of("east"))));

        assertThat(yard().get("/actuator/prometheus").status()).isEqualTo(403);
        assertRefused(
                east.post(
                        "train-messages",
                        "{\"id\": \"1\", \"kind\": \"consist\", \"number\": \"6303\", \"details\": {}}"),
                403,
                "does not work station");
    }

    private static String send(String id, String kind, String fields) {
        Caller.Answer answer = yard().post(
                        "train-messages",
                        "{\"id\": \"%s\", \"kind\": \"%s\", \"index\": \"5000-001-6000\", %s}"
                                .formatted(id, kind, fields));
        assertThat(answer.status()).as(answer.text()).isEqualTo(200);
        return answer.field("outcome");
    }

    private static Caller.Answer table(String path, String text) {
        return as("dispatcher").post(path, text.getBytes(Charset.forName("windows-1251")));
    }

    private static List<String> found(String name) {
        return as("viewer")
                .get("trains?name=" + name)
                .json()
                .valueStream()
                .map(train ->
                        train.path("run").asString() + " " + train.path("state").asString())
                .toList();
    }

    /** A run's records in a topic, once it has at least so many. */
    private static List<JsonNode> published(String topic, String run, int least) {
        List<JsonNode> events = new ArrayList<>();
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(servers.kafka().consumer("test"))) {
            consumer.assign(List.of(new TopicPartition(topic, 0), new TopicPartition(topic, 1)));
            eventually(() -> {
                consumer.poll(Duration.ofMillis(200))
                        .forEach(record -> events.add(Json.MAPPER.readTree(record.value())));
                events.removeIf(event -> !event.path("run").asString().equals(run));
                assertThat(events).hasSizeGreaterThanOrEqualTo(least);
            });
        }
        return events;
    }

    private static String tokenFor(Map<String, Object> account) {
        assertThat(as("admin").post("accounts", account).field("role")).isEqualTo("INTEGRATION");
        return as("admin")
                .post("accounts/" + account.get("login") + "/tokens", Map.of("name", "test"))
                .field("secret");
    }

    private static Caller yard() {
        return bearing(token);
    }

    private static Caller bearing(String secret) {
        return Caller.nobody(demo.url()).with("Authorization", "Bearer " + secret);
    }

    private static Caller as(String login) {
        return Caller.of(demo, login);
    }
}
