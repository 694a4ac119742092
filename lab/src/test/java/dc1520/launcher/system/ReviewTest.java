package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.railway.wire.Json;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What a running system reports and publishes, once 6301 has arrived and while 6303 is on its way. */
class ReviewTest {
    private static Demo.Servers servers;
    private static Demo demo;
    private static Caller viewer;

    @BeforeAll
    static void start(@TempDir Path folder) {
        servers = SmallLine.freshServers();
        demo = Demo.start(
                DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                        .startingAt(SmallLine.OPENING, SmallLine.HISTORY),
                servers);
        viewer = Caller.of(demo, "viewer");
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    @Test
    void monthCountsEachTrainOnceAndListsThoseNeverSeen() {
        JsonNode tables = viewer.get("reports/punctuality?day=2026-02-01&until=2026-03-03")
                .json()
                .path("tables");
        assertThat(tables.at("/0/rows/1/cells/1").asInt()).as("departures").isEqualTo(2);
        assertThat(tables.at("/2/rows"))
                .as("both trains on each day before this one")
                .hasSize(2 * 29);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reports/speed?day=2026-03-02&shift=2&area=east   | 200 | SUBURBAN
            reports/faults                                   | 200 | faultList
            reports/responsible                              | 200 | counters
            reports/executed/file?format=csv&lang=uk         | 200 | Прибуття
            reports/dwell/file                               | 200 | PK
            graph/file?format=a4                             | 200 | %PDF
            graph/file?format=svg&lang=ru&area=east          | 200 | >6301<
            reports/speed?day=2026-02-01&until=2026-03-04    | 400 | at most 31 days
            reports/executed?day=2026-03-01&until=2026-03-08 | 400 | at most 7 days
            graph/file?day=2026-03-01&until=2026-03-03       | 400 | at most 2 days
            reports/speed?day=2026-03-02&until=2026-03-01    | 400 | must end after
            reports/speed?day=02.03.2026                     | 400 | must be a date
            reports/speed?shift=3                            | 400 | 1 or 2
            reports/speed?from=2026-03-02T00:00Z             | 400 | Give both
            reports/dwell?late=0                             | 400 | from 1 to
            graph/file?lang=de                               | 400 | must be one of
            reports/profit                                   | 404 | The reports are
            reports/speed?area=north                         | 404 | no area
            reports/speed/file?table=late                    | 404 | speedByCategory
            graph/file?corridor=north                        | 404 | no such corridor
            """)
    void answers(String path, int status, String text) {
        Caller.Answer answer = viewer.get(path);
        assertThat(answer.text()).contains(text);
        assertThat(answer.status()).isEqualTo(status);
    }

    @Test
    void tripUpdatesExpectTheTrainThatIsUnderWay() throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(demo.url().resolve("/api/v1/gtfs-rt/trip-updates"));
        viewer.headers().forEach(request::header);
        FeedMessage feed = FeedMessage.parseFrom(HttpClient.newHttpClient()
                .send(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .body());
        assertThat(feed.getEntityList()).hasSize(1);
        TripUpdate update = feed.getEntity(0).getTripUpdate();
        TripUpdate.StopTimeUpdate last = update.getStopTimeUpdate(update.getStopTimeUpdateCount() - 1);
        assertThat(update.getTrip().getTripId() + " " + last.getStopId()).isEqualTo("6303 c");
        assertThat(Instant.ofEpochSecond(last.getArrival().getTime()))
                .isBetween(SmallLine.OPENING.plusSeconds(480), SmallLine.OPENING.plusSeconds(900));
    }

    @Test
    void topicTellsOfEachCallAndOfCorrection() {
        Caller.Answer answer = Caller.of(demo, "senior")
                .post(
                        "stations/a/corrections",
                        Map.of(
                                "run",
                                "2026-03-02/6301",
                                "visit",
                                0,
                                "departure",
                                "2026-03-02T06:33:00Z",
                                "reason",
                                "By the driver's word"));
        assertThat(answer.status()).as(answer.text()).isLessThan(300);
        Map<String, JsonNode> events = new LinkedHashMap<>();
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(servers.kafka().consumer("reader"))) {
            consumer.assign(Stream.of(0, 1)
                    .map(area -> new TopicPartition(servers.kafka().trainEventsTopic(), area))
                    .toList());
            eventually(() -> {
                consumer.poll(Duration.ofMillis(100))
                        .forEach(sent -> events.put(
                                new String(sent.key(), StandardCharsets.UTF_8), Json.MAPPER.readTree(sent.value())));
                assertThat(events.values().stream()
                                .filter(event -> event.path("number").asString().equals("6301"))
                                .map(event -> event.path("type").asString() + " "
                                        + event.path("station").asString()))
                        .containsExactlyInAnyOrder(
                                "departure a", "arrival b", "departure b", "arrival c", "correction a");
            });
        }
    }
}
