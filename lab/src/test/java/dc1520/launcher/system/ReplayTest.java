package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Json;
import dc1520.server.store.Database;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What a running server shows is set against what the API later gives for the same instants. */
class ReplayTest {
    private static final List<AreaId> AREAS = List.of(new AreaId("west"), new AreaId("east"));

    private record Sample(AreaId area, Instant at, Map<String, JsonNode> views) {}

    @TempDir
    static Path folder;

    private static Demo.Servers servers;
    private static Demo demo;

    private final Caller viewer = Caller.of(demo, "viewer");

    @BeforeAll
    static void start() {
        servers = SmallLine.freshServers();
        demo = Demo.start(
                DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                        .startingAt(SmallLine.OPENING, SmallLine.HISTORY),
                servers);
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    @Test
    void everySampledInstantIsReplayedAsItWasLiveAcrossARestartOnDamagedSnapshots() {
        Caller.of(demo, "dispatcher").command(UUID.randomUUID(), "a", "SIGNAL_STOP", "Ч");
        List<Sample> samples = new ArrayList<>(watch());
        demo.stopServer();
        Instant unwatched = now().plusMillis(1);
        try (Database database = Database.open(servers.database())) {
            database.sql("update snapshot set state = 'torn' where area = 'west'")
                    .update();
        }
        demo.startServer();
        demo.awaitLive();
        samples.addAll(watch());
        Instant end = now();

        assertThat(samples.stream().map(Sample::views).distinct()).hasSizeGreaterThan(6);
        assertThat(samples.toString()).contains("train/2026-03-02/6303");
        for (AreaId area : AREAS) {
            eventually(() -> assertThat(
                            Instant.parse(reel(area, end, end).at("/journal/to").asString()))
                    .isAfter(end));
        }
        for (Sample sample : samples) {
            for (int lead : List.of(0, 100)) {
                assertThat(played(reel(sample.area(), sample.at().minusSeconds(lead), sample.at())))
                        .as("%s at %s, played for %d s", sample.area(), sample.at(), lead)
                        .isEqualTo(sample.views());
            }
        }
        assertThat(reel(AREAS.get(0), unwatched, unwatched).get("gaps")).hasSize(1);
        assertThat(reel(AREAS.get(0), end, end).get("gaps")).isEmpty();
        assertThat(viewer.get("journal?area=west&kind=SYSTEM").text()).contains("system.snapshots-unreadable");
        assertThat(viewer.get("journal?area=east&kind=SYSTEM").text()).doesNotContain("system.snapshots-unreadable");
    }

    @Test
    void beforeTheJournalThereIsNoTrainAndTheAnswerSaysWhereItBegins() {
        JsonNode reel = reel(AREAS.get(1), Instant.EPOCH, Instant.EPOCH.plusSeconds(60));

        assertThat(reel.get("frames")).isEmpty();
        assertThat(reel.get("views").findValuesAsString("topic")).doesNotContain("train");
        assertThat(Instant.parse(reel.at("/journal/from").asString()))
                .isEqualTo(SmallLine.OPENING.minus(SmallLine.HISTORY));
    }

    @Test
    void aMistakenRequestIsNamed() {
        String from = "?from=" + SmallLine.OPENING;

        assertThat(viewer.get("areas/north/replay" + from).status()).isEqualTo(404);
        assertThat(viewer.get("areas/west/replay?from=noon").field("detail")).contains("'from' must be a time");
        assertThat(viewer.get("areas/west/replay" + from + "&to=2026-03-03T00:00:00Z")
                        .field("detail"))
                .contains("30 minutes");
    }

    /** Four minutes of railway time. */
    private static List<Sample> watch() {
        List<Sample> samples = new ArrayList<>();
        demo.field().instructor().setSpeed(50);
        for (int round = 0; round < 6; round++) {
            Instant due = now().plusSeconds(40);
            eventually(() -> assertThat(now()).isAfter(due));
            AREAS.forEach(area -> eventually(() ->
                    samples.add(assertThat(sample(area)).isPresent().actual().orElseThrow())));
        }
        demo.field().instructor().setSpeed(1);
        return samples;
    }

    /** Until the clock has moved on, another input may yet come with the same instant as the last. */
    private static Optional<Sample> sample(AreaId area) {
        return demo.server().areas().query(area, core -> {
            Map<String, JsonNode> views = new TreeMap<>();
            core.views()
                    .forEach(view -> views.put(
                            view.topic() + "/" + view.key(),
                            Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(view))));
            return Optional.of(new Sample(area, core.now(), views)).filter(sample -> now().isAfter(sample.at()));
        });
    }

    private JsonNode reel(AreaId area, Instant from, Instant to) {
        return viewer.get("areas/" + area + "/replay?from=" + from + "&to=" + to)
                .json();
    }

    private static Map<String, JsonNode> played(JsonNode reel) {
        Map<String, JsonNode> views = new TreeMap<>();
        Stream.concat(Stream.of(reel), reel.get("frames").valueStream())
                .flatMap(frame -> frame.get("views").valueStream())
                .forEach(view -> views.compute(
                        view.get("topic").asString() + "/" + view.get("key").asString(),
                        (key, before) -> view.get("value").isNull() ? null : view.get("value")));
        return views;
    }

    private static Instant now() {
        return demo.field().clock().now();
    }
}
