package dc1520.gateway.internal.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dc1520.gateway.internal.command.CentreCommandRules;
import dc1520.gateway.internal.command.PanelCommandTracker;
import dc1520.gateway.internal.command.PanelCommandTrackerTest;
import dc1520.gateway.internal.linepoint.Bench;
import dc1520.gateway.internal.linepoint.OnBench;
import dc1520.gateway.internal.storage.AccountFile;
import dc1520.gateway.internal.storage.PanelUser;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.CrossingState;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.Report;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PanelServerTest extends OnBench {
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final String PASSWORD = "long enough password";

    private AccountFile accounts;
    private PanelServer server;
    private volatile boolean uplinkDown;
    private String token = "";

    @BeforeEach
    void logIn() throws Exception {
        accounts = new AccountFile(folder, 10);
        accounts.set(new PanelUser("duty", Bench.STATION, true), PASSWORD);
        accounts.set(new PanelUser("master", Bench.STATION, true), PASSWORD);
        accounts.set(new PanelUser("trainee", Bench.STATION, false), PASSWORD);
        accounts.set(new PanelUser("neighbour", new StationId("b"), true), PASSWORD);
        ReservePanel panel = new ReservePanel(
                new PanelLayout("A", ZoneId.of("Europe/Riga"), List.of(), List.of(), List.of()),
                new CommissioningSheet(Bench.TABLE, folder.resolve("ticks"), RailwayClock.WALL),
                bench.point,
                new PanelCommandTracker(PanelCommandTrackerTest.LINE, () -> Instant.EPOCH.plusNanos(bench.nanos.get())),
                () -> uplinkDown);
        server = new PanelServer(
                new InetSocketAddress("127.0.0.1", 0),
                Map.of(Bench.STATION, panel),
                new PanelLogins(accounts, bench.nanos::get));
        token = Json.MAPPER
                .readTree(send("/session", Map.of("login", "duty", "password", PASSWORD))
                        .body())
                .get("token")
                .asString();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** Works the line point while the request is served, and then lets any pulse end. */
    private HttpResponse<String> send(String path, Object body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json");
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(Json.MAPPER.writeValueAsString(body)));
        }
        CompletableFuture<HttpResponse<String>> response =
                HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
        while (!response.isDone()) {
            bench.step();
            Thread.sleep(1);
        }
        bench.after(Duration.ofMillis(200));
        bench.after(Duration.ofMillis(200));
        return response.get();
    }

    private String post(String path, Object body) throws Exception {
        HttpResponse<String> response = send(path, body);
        JsonNode answer = Json.MAPPER.readTree(response.body());
        return (answer.path("outcome").asString("" + response.statusCode()) + " "
                        + answer.path("reason").asString(""))
                .strip();
    }

    private String command(Order order) throws Exception {
        return post("/commands", Map.of("id", UUID.randomUUID(), "order", order));
    }

    @Test
    void unreadableAccountsAreNotAWrongPasswordAndLogNobodyOut() throws Exception {
        Files.move(folder.resolve("panel"), folder.resolve("aside"));
        Files.createFile(folder.resolve("panel"));
        for (int i = 0; i <= PanelLogins.MOST_GUESSES; i++) {
            assertThat(post("/session", Map.of("login", "duty", "password", PASSWORD)))
                    .isEqualTo("503 accounts-unreadable");
        }
        assertThat(command(Bench.STOP)).isEqualTo("PULSED");
    }

    @Test
    void accountsThatRootMakesBelongToTheOwnerOfTheDataFolder() throws Exception {
        assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a file away");
        Files.setAttribute(folder, "unix:uid", 1520);
        accounts.set(new PanelUser("relief", Bench.STATION, false), PASSWORD);
        assertThat(Files.getAttribute(folder.resolve("panel"), "unix:uid")).isEqualTo(1520);
        assertThat(Files.getAttribute(accounts.file(), "unix:uid")).isEqualTo(1520);
    }

    @ParameterizedTest
    @ValueSource(chars = {0, '\n', 0x1b, 0x7f, 0x9b, 0x202e, 0x2067})
    void aControlCharacterIsRefusedInEveryText(char control) throws Exception {
        String text = "a" + control + "b";
        Order stop = new Order(CommandType.SIGNAL_STOP, new SignalId(Bench.STATION, text));
        assertThat(List.of(
                        post("/commands", Map.of("id", UUID.randomUUID(), "order", Bench.RELEASE, "reason", text)),
                        command(stop),
                        post("/session", Map.of("login", text, "password", PASSWORD))))
                .containsOnly("400 control-character");
        assertThat(bench.reports).noneMatch(report -> report.body() instanceof Report.PanelAction);
        assertThatThrownBy(() -> accounts.set(new PanelUser("x", new StationId(text), false), PASSWORD))
                .hasMessageStartingWith("a station holds a character that cannot be printed");
        assertThatThrownBy(() -> accounts.remove(text))
                .hasMessageStartingWith("a login holds a character that cannot be printed");
    }

    @Test
    void aTickThatCannotBeWrittenIsRefused() throws Exception {
        Files.createDirectories(folder.resolve("ticks").resolve("in the way"));
        assertThat(post("/commissioning", Map.of("object", Bench.TRACK, "tested", true)))
                .isEqualTo("507 tick-not-saved");
    }

    @Test
    void healthNeedsNoLoginAndIsUpOnlyWithKafkaAndTheField() throws Exception {
        token = "";
        assertThat(send("/health", null).statusCode()).isEqualTo(200);
        uplinkDown = true;
        assertThat(send("/health", null).statusCode()).isEqualTo(503);
        uplinkDown = false;
        device.hasInput = address -> false;
        bench.nextPoll();
        assertThat(send("/health", null).body())
                .isEqualTo("{\"status\":\"DOWN\",\"kafka\":true,\"stations\":1,\"stationsRead\":0}");
    }

    private UUID prepareUnderReserveControl() throws Exception {
        device.input(Bench.RESERVE_INPUT, true);
        device.input(Bench.PREPARED_INPUT, true);
        bench.nextPoll();
        UUID id = UUID.randomUUID();
        assertThat(post("/commands", Map.of("id", id, "order", Bench.RELEASE))).isEqualTo("400 no-reason");
        assertThat(post("/commands", Map.of("id", id, "order", Bench.RELEASE, "reason", " Stuck ")))
                .isEqualTo("PULSED");
        return id;
    }

    private String confirm(UUID id, String login, String password) throws Exception {
        return post("/confirmation", Map.of("id", id, "login", login, "password", password));
    }

    @Test
    void controlIsTakenOnlyFromASilentCentre() throws Exception {
        bench.after(CentreCommandRules.SILENCE);
        byte[] presence = bench.signer.sign(new Instruction.Presence(Bench.STATION));
        bench.deliver(presence);
        assertThat(command(Bench.TAKE_CONTROL)).isEqualTo("REFUSED centre-reachable");
        bench.after(CentreCommandRules.SILENCE);
        bench.deliver(presence);
        assertThat(command(Bench.ROUTE)).isEqualTo("REFUSED not-in-reserve");
        assertThat(command(Bench.TAKE_CONTROL)).isEqualTo("PULSED");
        assertThat(device.edges).containsExactly(Bench.RESERVE_COIL);
    }

    @Test
    void controlMayBeTakenAtOnceWhenKafkaIsAway() throws Exception {
        uplinkDown = true;
        assertThat(command(Bench.TAKE_CONTROL)).isEqualTo("PULSED");
    }

    @Test
    void aResponsibleCommandTakesASecondAuthorisedPersonAndBothAreReported() throws Exception {
        UUID id = prepareUnderReserveControl();
        assertThat(confirm(id, "master", "a wrong password")).isEqualTo("403 wrong-password");
        assertThat(confirm(id, "trainee", PASSWORD)).isEqualTo("403 may-not-confirm");
        assertThat(confirm(id, "neighbour", PASSWORD)).isEqualTo("403 may-not-confirm");
        assertThat(confirm(UUID.randomUUID(), "master", PASSWORD)).isEqualTo("409 not-prepared");
        assertThat(confirm(id, "master", PASSWORD)).isEqualTo("PULSED");
        assertThat(device.edges).containsExactly(Bench.PREPARE_COIL, Bench.RELEASE_COIL);
        assertThat(bench.reports.stream().map(Report::body).filter(Report.PanelAction.class::isInstance))
                .containsExactly(
                        new Report.PanelAction(
                                id,
                                "duty",
                                Bench.RELEASE,
                                Stage.PRELIMINARY,
                                Report.Outcome.PULSED,
                                Optional.of("Stuck")),
                        new Report.PanelAction(
                                id,
                                "master",
                                Bench.RELEASE,
                                Stage.EXECUTIVE,
                                Report.Outcome.PULSED,
                                Optional.of("Stuck")));
    }

    @Test
    void theAuthorCannotBeTheSecondPerson() throws Exception {
        assertThat(confirm(prepareUnderReserveControl(), "DUTY", PASSWORD)).isEqualTo("REFUSED same-author");
        assertThat(device.edges).containsExactly(Bench.PREPARE_COIL, Bench.ABORT_COIL);
    }

    @Test
    void removingAnAccountEndsItsLogin() throws Exception {
        assertThat(post("/state", null)).isEqualTo("200");
        accounts.remove("duty");
        assertThat(post("/state", null)).isEqualTo("401 log-in");
        assertThat(command(Bench.STOP)).isEqualTo("401 log-in");
        assertThat(folder.resolve("panel/accounts"))
                .content()
                .contains("master")
                .doesNotContain(PASSWORD);
    }

    @Test
    void onlyAKnownTokenGivesItsSessionBack() throws Exception {
        JsonNode session = Json.MAPPER.readTree(send("/session", null).body());
        assertThat(session.at("/person/login").asString()).isEqualTo("duty");
        assertThat(session.at("/layout/timeZone").asString()).isEqualTo("Europe/Riga");
        assertThat(session.has("token")).isFalse();
        token = "another";
        assertThat(post("/session", null)).isEqualTo("401 log-in");
    }

    @Test
    void aTickIsRefusedWhileTheDeviceCannotBeReadButMayBeTakenBack() throws Exception {
        assertThat(post("/commissioning", Map.of("object", Bench.THROAT, "tested", true)))
                .isEqualTo("200");
        device.hasInput = address -> false;
        bench.nextPoll();
        assertThat(post("/commissioning", Map.of("object", Bench.TRACK, "tested", true)))
                .isEqualTo("409 tick-field-lost");
        assertThat(post("/commissioning", Map.of("object", Bench.THROAT, "tested", false)))
                .isEqualTo("200");
    }

    @Test
    void theStateTellsWhetherACommandTookEffectAndItsIdServesNoOther() throws Exception {
        uplinkDown = true;
        UUID id = UUID.randomUUID();
        post("/commands", Map.of("id", id, "order", Bench.TAKE_CONTROL));
        assertThat(effects()).containsExactly("AWAITED");
        device.input(Bench.RESERVE_INPUT, true);
        bench.nextPoll();
        assertThat(post("/commands", Map.of("id", id, "order", Bench.TAKE_CONTROL)))
                .isEqualTo("PULSED duplicate");
        assertThat(post("/commands", Map.of("id", id, "order", Bench.ROUTE))).isEqualTo("409 id-used");
        assertThat(effects()).containsExactly("TOOK_EFFECT");
    }

    private List<String> effects() throws Exception {
        return Json.MAPPER
                .readTree(send("/state", null).body())
                .path("commands")
                .findValuesAsString("effect");
    }

    @Test
    void guessingIsThrottled() throws Exception {
        for (int i = 0; i < PanelLogins.MOST_GUESSES; i++) {
            assertThat(post("/session", Map.of("login", "duty", "password", "guess")))
                    .isEqualTo("403 wrong-password");
        }
        assertThat(post("/session", Map.of("login", "duty", "password", PASSWORD)))
                .isEqualTo("429 too-many-attempts");
        bench.after(PanelLogins.GUESS_WINDOW);
        assertThat(post("/session", Map.of("login", "duty", "password", PASSWORD)))
                .isEqualTo("200");
    }

    @Test
    void badRequestsAreRefused() throws Exception {
        assertThat(post("/commands", Map.of("order", Bench.STOP))).isEqualTo("400 bad-request");
        assertThat(post("/commands", "x".repeat(5000))).isEqualTo("413 bad-request");
        assertThat(command(new Order(CommandType.SIGNAL_STOP, new SignalId(new StationId("b"), "Н"))))
                .isEqualTo("403 other-station");
        assertThat(device.edges).isEmpty();
    }

    @Test
    void everyCommandStateAndFlagHasWordsInThreeLanguages() throws Exception {
        JsonNode texts = Json.MAPPER.readTree(send("/texts.json", null).body());
        assertThat(Stream.<Enum<?>[]>of(
                                CommandType.values(),
                                Flag.values(),
                                Aspect.values(),
                                ControlMode.values(),
                                Occupancy.values(),
                                Detection.values(),
                                LineDirection.values(),
                                CrossingState.values(),
                                ZoneControl.values())
                        .flatMap(Stream::of)
                        .filter(constant -> texts.path(constant.name()).size() != 3))
                .isEmpty();
    }
}
