package dc1520.launcher.operation;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.system.Caller;
import dc1520.launcher.system.SmallLine;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.server.journal.Resumption;
import dc1520.server.store.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** One system has its line changed, loses its database and is backed up as a demo, in that order. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RunningSystemTest {
    @TempDir
    static Path folder;

    private static Path line;
    private static Demo.Servers servers;
    private static Demo demo;

    @BeforeAll
    static void start() {
        line = SmallLine.writeInto(folder);
        servers = SmallLine.freshServers();
        demo = Demo.start(settings(), servers);
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    /** Station c becomes d and joins b in a new first area, so b changes its partition and its epochs. */
    @Test
    @Order(1)
    void aChangedLineKeepsItsPastAndWhatStillStands() throws IOException {
        lock("b", "b:point:1", "stays");
        lock("c", "c:signal:Н", "goes");
        try (Database database = Database.open(servers.database())) {
            Files.writeString(
                    line.resolve("line.yaml"),
                    Files.readString(line.resolve("line.yaml"))
                            .replace("{id: west, stations: [a, b]}", "{id: middle, stations: [b, d]}")
                            .replace("{id: east, stations: [c]}", "{id: west, stations: [a]}")
                            .replace("id: c,", "id: d,")
                            .replace("to: c,", "to: d,")
                            .replace("tracks: 3", "tracks: 4"));
            Files.writeString(
                    line.resolve("timetable.csv"),
                    Files.readString(line.resolve("timetable.csv")).replace(",c,", ",d,"));
            assertThatThrownBy(() -> Resumption.prepare(database, LineFolder.read(line), SmallLine.OPENING))
                    .hasMessageContaining("stop every server first");
            assertThatThrownBy(() -> Resumption.prepare(
                            database,
                            LineFolder.read(Map.of(
                                    "line.yaml",
                                    Files.readString(line.resolve("line.yaml")).replaceAll("\\b[abd]\\b", "x$0"))),
                            SmallLine.OPENING))
                    .hasMessageContaining("journal of another line");
        }
        demo.close();
        execute("update area set epoch = 50 where id = 'west'");
        demo = Demo.start(settings(), servers);
        Caller viewer = Caller.of(demo, "viewer");

        obeys("b");
        assertThat(demo.server().areas().status()).allMatch(area -> area.epoch() > 50);
        assertThat(views("middle")).contains("stays").doesNotContain("goes");
        assertThat(viewer.get("journal?kind=SYSTEM").text())
                .contains("system.line-changed", "system.left-behind", "goes");
        assertThat(viewer.get("line/versions/1").json().get("stations").findValuesAsString("id"))
                .contains("c")
                .doesNotContain("d");

        String past = "from=" + SmallLine.OPENING.minusSeconds(1800) + "&to=" + SmallLine.OPENING;
        assertThat(viewer.get("areas/east/replay?" + past).text())
                .contains("c:section:", "6301")
                .doesNotContain("d:section:");
        assertThat(viewer.get("reports/executed?area=east&" + past).json().at("/tables/0/rows"))
                .hasSize(1);
        assertThat(viewer.get("journal?area=east&station=c").json().get("entries"))
                .isNotEmpty();
        JsonNode graph = viewer.get("graph?" + past).json();
        assertThat(graph.get("planned").findValuesAsString("station")).containsExactly("a", "b", "c", "a", "b", "d");

        String across = "from=" + SmallLine.OPENING.minusSeconds(1200) + "&to=" + SmallLine.OPENING.plusSeconds(600);
        JsonNode reel = viewer.get("areas/west/replay?" + across).json();
        assertThat(reel.get("lines").findValuesAsString("version")).containsExactly("1", "2");
        for (String report : List.of("punctuality", "speed", "dwell", "delays", "responsible", "faults", "executed")) {
            assertThat(viewer.get("reports/" + report + "?" + across).status())
                    .as(report)
                    .isEqualTo(200);
        }
        for (String page : List.of(
                "graph/file?format=svg&" + past,
                "graph/file?format=svg&" + across,
                "stations/b/register",
                "stations/b/trains",
                "gtfs-rt/trip-updates")) {
            assertThat(viewer.get(page).status()).as(page).isEqualTo(200);
        }
    }

    @Test
    @Order(2)
    void aRestoredServerCommandsGatewaysThatHaveSeenLaterEpochs() {
        Path backup = folder.resolve("live.backup");
        lock("a", "a:signal:Ч", "before");
        eventually(() -> assertThat(
                        Caller.of(demo, "viewer").get("journal?station=a").text())
                .contains("before"));
        CommandRun.on(servers.database(), "backup", "--out", backup).succeeded();
        lock("b", "b:point:2", "after");
        demo.stopServer();
        execute("update area set epoch = epoch + 1000");
        demo.startServer();
        demo.awaitLive();
        obeys("a");
        assertThat(views("west")).contains("AUTOMATIC");

        demo.stopServer();
        execute("drop schema public cascade; create schema public");
        CommandRun.on(servers.database(), "restore", backup).succeeded();
        // Area west finds Kafka ahead of its journal, and area middle finds it far behind.
        execute(
                "update area set progress = regexp_replace(progress, '\":([0-9]+)', '\":9999\\1', 'g') where id = 'middle'");
        demo.startServer();
        demo.awaitLive();

        obeys("a");
        obeys("b");
        assertThat(views("west")).contains("before").doesNotContain("=AUTOMATIC");
        assertThat(views("middle")).contains("stays").doesNotContain("note=after");
        Caller viewer = Caller.of(demo, "viewer");
        assertThat(viewer.get("journal?kind=SYSTEM").text()).contains("system.restored");
        assertThat(viewer.get("areas/west/alarms").text()).contains("JOURNAL_WENT_BACK", "alarm.journal-incomplete");
        assertThat(CommandRun.on(servers.database(), "journal", "verify").succeeded())
                .doesNotContain("BROKEN");
        eventually(() -> assertThat(viewer.get("/actuator/prometheus").text())
                .contains("dc_database_up 1", "dc_line_version 2"));
    }

    @Test
    @Order(3)
    void aDemoIsBackedUpRunningOrNot() throws IOException {
        Path copy = folder.resolve("copy");
        String running = CommandRun.dc("backup", "--data", folder.resolve("data"), "--out", folder.resolve("running"))
                .succeeded();
        assertThat(CommandRun.dc("restore", folder.resolve("running"), "--data", folder.resolve("data"))
                        .failed())
                .contains("not an empty folder");
        CommandRun.dc("restore", folder.resolve("running"), "--data", copy).succeeded();
        String stopped = CommandRun.dc("backup", "--data", copy, "--out", folder.resolve("stopped"))
                .succeeded();

        assertThat(stopped).contains(running.replaceFirst("(?s).*(: \\d+ rows).*", "$1"));
        assertThat(copy.resolve("accounts.json")).hasSameBinaryContentAs(demo.accountsFile());
    }

    /** The rate is set so low that no machine is too slow to pass it. */
    @Test
    @Order(4)
    void pastItsRateOneCallerIsToldToWait() {
        System.setProperty("dc.requests-per-second", "1");
        try {
            demo.startServer();
        } finally {
            System.clearProperty("dc.requests-per-second");
        }
        Caller viewer = Caller.of(demo, "viewer");
        Caller.Answer refused = Stream.generate(() -> viewer.get("line"))
                .limit(200)
                .filter(answer -> answer.status() != 200)
                .findFirst()
                .orElseThrow();

        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.headers().firstValue("Retry-After")).contains("1");
        assertThat(viewer.get("/actuator/health/liveness").status()).isEqualTo(200);
        assertThat(Caller.of(demo, "admin").get("/actuator/prometheus").text()).contains("dc_requests_limited_total 1");
    }

    private static DemoSettings settings() {
        return DemoSettings.of(line, folder.resolve("data")).startingAt(SmallLine.OPENING, SmallLine.HISTORY);
    }

    private static void lock(String station, String object, String note) {
        Caller.Answer answer = Caller.of(demo, "dispatcher")
                .post(
                        "stations/" + station + "/reminders",
                        Map.of("id", UUID.randomUUID(), "object", object, "note", note));
        assertThat(answer.status()).as(answer.text()).isEqualTo(204);
    }

    private static void obeys(String station) {
        Caller dispatcher = Caller.of(demo, "dispatcher");
        UUID id = UUID.randomUUID();
        eventually(
                () -> assertThat(dispatcher.get("stations/" + station).text()).contains("\"clear\""));
        dispatcher.command(id, station, "SIGNAL_STOP", "Ч");
        dispatcher.awaitState(id, "executed");
    }

    private static String views(String area) {
        return demo.server()
                .areas()
                .query(new AreaId(area), core -> core.views().toString());
    }

    private static void execute(String statement) {
        try (Database database = Database.open(servers.database())) {
            database.sql(statement).update();
        }
    }
}
