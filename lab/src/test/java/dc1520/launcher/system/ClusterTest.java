package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.embedded.Loopback;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.StationKeys;
import dc1520.server.DcServer;
import dc1520.server.ServerSettings;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.forecast.Sight;
import dc1520.server.plan.Plans;
import dc1520.server.reminder.ReminderInput;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.TooLate;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Site;
import java.io.IOException;
import java.net.HttpCookie;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Three servers share the small line's two areas, so one stands by. The field is paused, with train 6303 out. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterTest {
    private static final AreaId WEST = new AreaId("west");
    private static final AreaId EAST = new AreaId("east");

    private record Node(DcServer server, DatabaseRelay relay) {
        Caller nobody() {
            return Caller.nobody(URI.create("http://" + Loopback.HOST + ":" + server.port()));
        }

        Caller as(String login) {
            return nobody().as(login, demo.passwords().get(login));
        }

        List<AreaId> areas() {
            return server.areas().status().stream().map(AreaStatus::area).toList();
        }
    }

    @TempDir
    static Path folder;

    private static final List<Node> NODES = new ArrayList<>();
    private static Demo.Servers servers;
    private static Demo demo;
    private static Node west;
    private static Node east;
    private static Node standby;

    @BeforeAll
    static void start() throws IOException {
        servers = SmallLine.freshServers();
        DatabaseRelay relay = new DatabaseRelay(servers.database());
        demo = Demo.start(
                DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                        .startingAt(SmallLine.OPENING, Duration.ofMinutes(5)),
                new Demo.Servers(servers.kafka(), relay.address()));
        demo.field().instructor().setPaused(true);
        NODES.addAll(List.of(new Node(demo.server(), relay), join(), join()));
        eventually(() -> {
            assertThat(NODES)
                    .extracting(Node::areas)
                    .containsExactlyInAnyOrder(List.of(WEST), List.of(EAST), List.of());
            NODES.forEach(ClusterTest::servesTheWholeLine);
        });
        west = holding(List.of(WEST));
        east = holding(List.of(EAST));
        standby = holding(List.of());
    }

    @AfterAll
    static void stop() throws IOException {
        NODES.forEach(node -> node.server().close());
        demo.close();
        for (Node node : NODES) {
            node.relay().close();
        }
    }

    @Test
    @Order(1)
    void everyServerIsUpAndAnswersWhateverSpansAreas() {
        for (Node node : NODES) {
            // A server learns the others' status at its next poll.
            eventually(() -> assertThat(node.nobody().get("/actuator/health").field("status"))
                    .isEqualTo("UP"));
            Caller viewer = node.as("viewer");
            for (String path : List.of(
                    "areas/west/alarms",
                    "areas/east/shift",
                    "stations/a/options?object=a:signal:Ч",
                    "gtfs-rt/trip-updates")) {
                assertThat(viewer.get(path).status()).as(path).isEqualTo(200);
            }
            assertThat(viewer.get("stations/c/trains").text()).contains("6303");
        }
        Sight seen = west.server()
                .areas()
                .query(WEST, core -> Sight.of(demo.railway().line(), WEST, core));
        assertThat(seen.advances()).isNotEmpty();
        assertThat(Json.MAPPER.readValue(Json.MAPPER.writeValueAsBytes(seen), Sight.class))
                .isEqualTo(seen);
        ForecastSteps forecast = new ForecastSteps(standby.as("dispatcher"));
        forecast.agreeAtTheBorder(NODES.stream().map(node -> node.as("viewer")).toList());
        forecast.holdAndLift();
    }

    @Test
    @Order(2)
    void aCommandGoesToItsAreaOnceAndKeepsItsAuthorAndItsRefusals() {
        UUID id = UUID.randomUUID();
        Caller.Answer given = standby.as("dispatcher").command(id, "a", "SIGNAL_STOP", "Ч");
        assertThat(given.status()).as(given.text()).isEqualTo(201);
        assertThat(given.headers().firstValue("Location")).contains("/api/v1/commands/" + id);
        assertThat(given.field("author")).isEqualTo("dispatcher");
        east.as("viewer").awaitState(id, "executed");

        Caller.Answer repeat = east.as("dispatcher").command(id, "c", "SIGNAL_STOP", "Н");
        assertThat(List.of(repeat.status(), repeat.field("station"))).containsExactly(200, "a");
        assertThat(east.as("viewer")
                        .command(UUID.randomUUID(), "a", "SIGNAL_STOP", "Ч")
                        .status())
                .isEqualTo(403);
        assertThat(east.as("senior")
                        .post("commands/" + id + "/confirmation", null)
                        .text())
                .contains("confirm.not-waiting");
    }

    @Test
    @Order(2)
    void aMarkIsEnteredAndWithdrawnThroughAServerThatLacksItsArea() {
        String path = "annotations/" + UUID.randomUUID();
        Map<String, Object> mark = Map.of(
                "subject",
                Map.of("kind", "note"),
                "place",
                Map.of("station", "c"),
                "from",
                SmallLine.OPENING.toString(),
                "text",
                "Туман");
        Caller.Answer entered = standby.as("dispatcher").send("PUT", path, mark);
        assertThat(entered.status()).as(entered.text()).isEqualTo(200);
        eventually(() -> assertThat(
                        west.as("dispatcher").send("DELETE", path, null).status())
                .isEqualTo(204));
        assertThat(standby.as("dispatcher").send("PUT", path, "{").status()).isEqualTo(400);
        assertThat(standby.as("viewer").get("stations/nowhere").status()).isEqualTo(404);
    }

    @Test
    @Order(2)
    void anInputOfARequestThatWasHeldUpIsNotCarriedOut() {
        UUID id = UUID.randomUUID();
        Input lock = new ReminderInput.Place(
                id, new PointId(new StationId("b"), "1"), "Ремонт", new Person("dispatcher", Role.DISPATCHER));
        RequestStart longAgo =
                new RequestStart(System.nanoTime() - Duration.ofSeconds(6).toNanos());
        Areas areas = west.server().areas();
        assertThatThrownBy(() -> areas.submit(WEST, lock, longAgo)).isInstanceOf(TooLate.class);
        assertThat(areas.<Boolean>read(WEST, area -> area.reminderStands(id))).isFalse();
    }

    @Test
    @Order(3)
    void aSessionHoldsOnEveryServerFromTheLoginToTheLogout() {
        Map<String, String> session = logIn(west);
        Caller browser = new Caller(standby.nobody().server(), session);
        assertThat(browser.post("stations/c/polls", Map.of()).status()).isLessThan(300);
        assertThat(browser.with("X-XSRF-TOKEN", "other")
                        .post("stations/c/polls", Map.of())
                        .status())
                .isEqualTo(403);
        try (Caller.Watch watch = browser.watch("east")) {
            eventually(() -> assertThat(watch.messages())
                    .extracting(message -> message.get("type").asString())
                    .startsWith("snapshot")
                    .contains("heartbeat"));
            new Caller(east.nobody().server(), session).send("DELETE", "session", null);
            assertThat(browser.get("session").status()).isEqualTo(401);
            eventually(() -> assertThat(watch.closed()).isCompletedWithValue(1008));
        }
    }

    @Test
    @Order(4)
    void onlyAServerOfTheLineCanSpeakAsOne() {
        assertThat(west.as("admin").post("/cluster/v1/roll", "{}").status()).isEqualTo(404);
        assertThat(west.nobody().with("DC-Pass", "e30.e30").get("stations/a").status())
                .isEqualTo(403);
    }

    @Test
    @Order(5)
    void anExtraTrainAndChangesOfPlanReachAreasOnOtherServers() {
        PlanChangeSteps changes = new PlanChangeSteps(standby.as("dispatcher"));
        changes.addAnExtraTrain(east.as("dispatcher"));
        eventually(() -> assertThat(east.server()
                        .areas()
                        .<List<PlannedRun>>query(
                                EAST,
                                core -> List.copyOf(core.capability(Plans.class).runs())))
                .extracting(PlannedRun::number)
                .contains("2001"));

        changes.refuseWhatIsWrong();
        changes.endShortAndUndo();
        changes.withdrawTheExtraTrain();
    }

    @Test
    @Order(5)
    void areasOfDifferentServersAreJoinedThroughAThird() {
        new JoiningSteps(standby::as).joinAndHandOver();
    }

    @Test
    @Order(6)
    void whileTheDatabaseIsSilentEveryServerShowsTheLineAndOnlyAStopGoes() {
        UUID caught = UUID.randomUUID();
        UUID stop = UUID.randomUUID();
        NODES.forEach(node -> node.relay().freeze());
        try (Caller.Watch watch = standby.as("viewer").watch("east")) {
            assertThat(standby.as("dispatcher")
                            .command(caught, "c", "SET_ROUTE", "Н-IП")
                            .text())
                    .contains("refused", "veto.no-database");
            Caller browser = new Caller(standby.nobody().server(), logIn(west));
            browser.command(stop, "c", "SIGNAL_STOP", "Н");
            browser.awaitState(stop, "executed");
            NODES.forEach(ClusterTest::servesTheWholeLine);
            assertThat(standby.nobody().get("/actuator/health").field("status")).isEqualTo("UP");
            eventually(() -> assertThat(watch.messages().toString()).contains("\"topic\":\"outage\"", "DATABASE_LOST"));
        } finally {
            NODES.forEach(node -> node.relay().thaw());
        }
        eventually(() -> {
            assertThat(Stream.of(west, east).flatMap(node -> node.server().areas().status().stream()))
                    .noneMatch(AreaStatus::journalStalled);
            assertThat(standby.as("viewer")
                            .get("journal?station=c&kind=COMMAND")
                            .text())
                    .contains("veto.no-database", "EXECUTED");
        });
        UUID later = UUID.randomUUID();
        standby.as("dispatcher").command(later, "c", "SET_ROUTE", "Н-IП");
        eventually(
                () -> assertThat(standby.as("viewer").get("commands/" + later).field("state"))
                        .isIn("delivered", "executed"));
    }

    @Test
    @Order(7)
    void aSurvivorTakesOverFromAServerThatHangsInsideACommit() throws IOException, SQLException {
        Caller dispatcher = standby.as("dispatcher");
        assertThat(dispatcher.post("stations/b/stack", Map.of("route", "ЧI-Н")).status())
                .isEqualTo(204);
        String trial = new ForecastSteps(dispatcher).tryHold();
        List<JsonNode> before;
        try (Caller.Watch watch = dispatcher.watch("west");
                Connection hanging = servers.database().connect();
                Statement statement = hanging.createStatement()) {
            before = lastingViews(watch);
            west.relay().close();
            statement.execute("begin; select from area where id = 'west' for update");
            NODES.remove(west);
            west.server().close();
            eventually(() -> assertThat(watch.closed()).isCompletedWithValue(1012));
            eventually(() -> NODES.forEach(ClusterTest::servesTheWholeLine));
        }
        try (Caller.Watch watch = east.as("viewer").watch("west")) {
            assertThat(before.toString()).contains("6303", "ЧI-Н", "DATABASE_LOST");
            assertThat(lastingViews(watch)).containsAll(before);
        }
        new ForecastSteps(dispatcher).afterTheWestIsTakenOver(trial);
        new PlanChangeSteps(dispatcher).undoAfterATakeOver();
    }

    @Test
    @Order(8)
    void aServerThatWasTakenForDeadLosesItsAreaAndJoinsAgain() {
        long before = east.server().areas().status().get(0).epoch();
        standby.server().areas().expel(east.server().areas().member());
        eventually(() -> {
            assertThat(NODES.stream().flatMap(node -> node.server().areas().status().stream()))
                    .filteredOn(status -> status.area().equals(EAST))
                    .singleElement()
                    .matches(status -> status.epoch() > before);
            assertThat(NODES).allMatch(node -> node.areas().size() == 1);
            NODES.forEach(ClusterTest::servesTheWholeLine);
        });
        new JoiningSteps(standby::as).takeOverAndSplit();
    }

    /** What identifies each train, stacked route and alarm in a stream's snapshot. */
    private static List<JsonNode> lastingViews(Caller.Watch watch) {
        eventually(() -> assertThat(watch.messages()).isNotEmpty());
        Map<String, String> fields = Map.of("train", "number", "stacked", "route", "alarm", "kind");
        return watch.messages()
                .get(0)
                .get("views")
                .valueStream()
                .filter(view -> fields.containsKey(view.get("topic").asString()))
                .flatMap(view -> Stream.of(
                        view.get("key"),
                        view.get("value").get(fields.get(view.get("topic").asString()))))
                .toList();
    }

    private static Node join() throws IOException {
        DatabaseRelay relay = new DatabaseRelay(servers.database());
        StationKeys keys = StationKeys.read(folder.resolve("data/station.keys"), List.of());
        Site site = new Site(Loopback.HOST, 0, List.of(), true);
        return new Node(
                DcServer.start(new ServerSettings(
                        demo.railway(), demo.field().clock(), servers.kafka(), relay.address(), keys, site, List.of())),
                relay);
    }

    private static Node holding(List<AreaId> areas) {
        return NODES.stream()
                .filter(node -> node.areas().equals(areas))
                .findFirst()
                .orElseThrow();
    }

    private static void servesTheWholeLine(Node node) {
        for (String station : List.of("a", "b", "c")) {
            assertThat(node.as("viewer").get("stations/" + station).json().findValuesAsString("state"))
                    .contains("clear")
                    .doesNotContain("unknown");
        }
    }

    /** The headers that a browser then sends. */
    private static Map<String, String> logIn(Node node) {
        Map<String, String> cookies = node
                .nobody()
                .post(
                        "session",
                        Map.of(
                                "login",
                                "dispatcher",
                                "password",
                                demo.passwords().get("dispatcher")))
                .headers()
                .allValues("Set-Cookie")
                .stream()
                .map(header -> HttpCookie.parse(header).get(0))
                .collect(Collectors.toMap(HttpCookie::getName, HttpCookie::getValue));
        String token = cookies.get("XSRF-TOKEN");
        return Map.of(
                "Cookie", "DC_SESSION=" + cookies.get("DC_SESSION") + "; XSRF-TOKEN=" + token, "X-XSRF-TOKEN", token);
    }
}
