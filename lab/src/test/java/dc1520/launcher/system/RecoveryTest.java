package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.gateway.internal.DiskFault;
import dc1520.launcher.cli.Dc;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.embedded.TestServers;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.InstructionSigner;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.StationKeys;
import dc1520.railway.wire.Topics;
import dc1520.server.command.CommandInput;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.indication.Picture;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.Reply;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One system meets one trouble after another. Its field is paused, except while train 6303 is let through. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RecoveryTest {
    private static final StationId A = new StationId("a");
    private static final AreaId WEST = new AreaId("west");

    @TempDir
    static Path folder;

    private static Demo.Servers servers;
    private static DemoSettings settings;
    private static Demo demo;

    private final Caller dispatcher = Caller.of(demo, "dispatcher");

    @BeforeAll
    static void start() {
        servers = SmallLine.freshServers();
        settings = DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                .startingAt(SmallLine.OPENING, SmallLine.HISTORY)
                .withOwnGateway(A);
        demo = Demo.start(settings, servers);
        demo.field().instructor().setPaused(true);
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    @Test
    @Order(1)
    void theGraphTheNumbersAndTheCommandsOutliveTheServerAndNoCommandIsSentAgainOrLeftOffTheRecord()
            throws IOException {
        assertThat(calls("6301")).containsExactly("a", "b", "c");
        UUID id = UUID.randomUUID();
        dispatcher.command(id, "a", "SIGNAL_STOP", "Ч");
        dispatcher.awaitState(id, "executed");

        Instruction.Command lost = stopOfThisController(UUID.randomUUID());
        demo.stopServer();
        sendPastTheJournal(lost);
        execute("""
                update area set progress = jsonb_set(progress::jsonb, '{outbox}',
                    '[{"to": "east", "input": {"input": "tick", "speed": 1.25}}]') where id = 'west'""");
        demo.startServer();
        demo.awaitLive();

        eventually(() -> assertThat(count("journal_batch where area = 'east' and inputs like '%:1.25}%'"))
                .as("the hand-over that was left unsent")
                .isEqualTo(1));
        assertThat(calls("6301")).containsExactly("a", "b", "c");
        assertThat(trains()).containsExactly("6303");
        assertThat(dispatcher.command(id, "b", "SIGNAL_STOP", "Н").text()).contains("\"station\":\"a\"", "executed");
        UUID next = UUID.randomUUID();
        dispatcher.command(next, "a", "SIGNAL_STOP", "Ч");
        dispatcher.awaitState(next, "executed");
        eventually(() -> assertThat(receipts(next)).isEqualTo(1));
        assertThat(receipts(id)).isEqualTo(1);
        assertThat(dispatcher.get("commands/" + lost.id()).text())
                .contains("executed", "\"author\":\"senior\"", "\"recovered\":true");
        assertThat(count("command where body like '%EXECUTED%' and id = '" + lost.id() + "'"))
                .isEqualTo(1);
        assertThat(notes("station=a&kind=COMMAND")).contains("command.recovered");
        assertThat(notes("station=b&kind=LINK")).containsSubsequence("LIVE", "CATCHING_UP", "SILENT");
    }

    @Test
    @Order(2)
    void aStationWhoseGatewayStopsTurnsUnknownAloneAndReturnsEvenWithoutADisk() throws IOException {
        demo.gateways().stop(A);
        eventually(() -> assertThat(sections("a")).containsOnly("unknown"));
        assertThat(sections("b")).doesNotContain("unknown");
        Path disk = folder.resolve("data").resolve("gateway-a");
        DiskFault.FAILED.inject(disk);
        try {
            demo.gateways().start();
            eventually(() -> assertThat(sections("a")).doesNotContain("unknown"));
            eventually(
                    () -> assertThat(dispatcher.get("areas/west/alarms").text()).contains("GATEWAY_DISK_FAILED"));
            UUID stop = UUID.randomUUID();
            dispatcher.command(stop, "a", "SIGNAL_STOP", "Ч");
            dispatcher.awaitState(stop, "executed");
        } finally {
            DiskFault.FAILED.repair(disk);
        }
    }

    @Test
    @Order(3)
    void malformedRecordsAreSetAsideAndStopNothing() {
        Report stranger =
                new Report(new StationId("z"), "1", UUID.randomUUID(), 1, Instant.EPOCH, new Report.Heartbeat());
        try (KafkaProducer<byte[], byte[]> producer =
                new KafkaProducer<>(servers.kafka().producer("test"))) {
            for (byte[] value : Arrays.asList(
                    null, new byte[] {0, -1}, "{}".getBytes(StandardCharsets.UTF_8), ReportCodec.write(stranger))) {
                producer.send(new ProducerRecord<>(servers.kafka().reportsTopic(), 0, null, value));
                producer.send(new ProducerRecord<>(servers.kafka().instructionsTopic(), 0, Topics.key(A), value));
                producer.send(new ProducerRecord<>(servers.kafka().topicPrefix() + ".hand-overs", 0, null, value));
            }
        }
        eventually(() -> assertThat(count("set_aside")).isEqualTo(12));
        assertThat(notes("kind=SYSTEM")).contains("system.set-aside");
        assertThat(dispatcher.get("areas/west/alarms").text()).contains("RECORD_SET_ASIDE");
        assertThat(sections("b")).doesNotContain("unknown");
    }

    @Test
    @Order(4)
    void whileTheDatabaseRefusesConnectionsOnlyAStopGoesAndTheJournalCatchesUp() throws SQLException {
        UUID id = UUID.randomUUID();
        String name = servers.database().url().replaceAll(".*/", "");
        try (Connection other = TestServers.newDatabase().connect();
                Statement statement = other.createStatement()) {
            statement.execute("alter database " + name + " allow_connections false");
            try {
                statement.execute(
                        "select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + name + "'");
                eventually(() ->
                        assertThat(demo.server().areas().status()).hasSize(2).allMatch(AreaStatus::journalStalled));
                Caller senior = Caller.of(demo, "senior");
                senior.command(id, "a", "SIGNAL_STOP", "Ч");
                senior.awaitState(id, "executed");
                assertThat(senior.command(UUID.randomUUID(), "c", "SET_ROUTE", "Н-IП")
                                .text())
                        .contains("refused", "veto.no-database");
                assertThat(senior.get("/actuator/health").field("status")).isEqualTo("UP");
                assertThat(senior.get("journal").status()).isEqualTo(503);
            } finally {
                statement.execute("alter database " + name + " allow_connections true");
            }
        }
        eventually(() -> assertThat(count("command where body like '%EXECUTED%' and id = '" + id + "'"))
                .isEqualTo(1));
    }

    @Test
    @Order(5)
    void aServerThatIsFencedWhileItStandsStillSendsNothingAndLaterRecoversTheAreaFromTheJournalAlone() {
        long epoch = epoch();
        UUID queued = UUID.randomUUID();
        try (Caller.Watch watch = dispatcher.watch("west")) {
            assertThatThrownBy(() -> giveWhileFencing(queued)).hasCauseInstanceOf(AreaUnavailable.class);
            eventually(() -> assertThat(watch.closed()).isCompletedWithValue(1012));
        }
        eventually(() -> assertThat(epoch()).isEqualTo(epoch + 2));
        demo.awaitLive();
        UUID next = UUID.randomUUID();
        dispatcher.command(next, "a", "SIGNAL_STOP", "Ч");
        eventually(() -> assertThat(receipts(next)).isEqualTo(1));
        assertThat(receipts(queued)).isZero();
        assertThat(dispatcher.get("commands/" + queued).status()).isEqualTo(404);
        assertThat(trains()).containsExactly("6303");
        assertThat(count("set_aside")).isEqualTo(12);
    }

    @Test
    @Order(6)
    void aSecondRunResumesTheFieldAndTheTrainKeepsItsNumberIntoTheNextArea() throws IOException {
        Instant stopped = demo.field().clock().now();
        Map<String, String> passwords = demo.passwords();
        demo.close();
        demo = Demo.start(settings, servers);

        assertThat(demo.field().clock().now()).isBetween(stopped, stopped.plusSeconds(60));
        assertThat(demo.passwords())
                .isEqualTo(passwords)
                .containsOnlyKeys("dispatcher", "senior", "duty", "viewer", "admin");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(demo.accountsFile())))
                .isEqualTo("rw-------");
        demo.field().instructor().setSpeed(50);
        eventually(() -> assertThat(calls("6303")).containsExactly("a", "b", "c"));
        assertThat(count("journal_batch where area = 'east' and epoch > 1 and inputs like '%hand-over%6303%'"))
                .isPositive();
    }

    @Test
    @Order(7)
    void anAreaThatIsTooBusyToAnswerSaysSo() {
        Areas areas = demo.server().areas();
        String answer = areas.query(
                WEST,
                held -> CompletableFuture.supplyAsync(() -> areas.query(WEST, core -> "answered"))
                        .exceptionally(failure -> failure.getCause().getMessage())
                        .join());
        assertThat(answer).isEqualTo("Area west is too busy to answer, so nothing was done.");
    }

    @Test
    @Order(8)
    void theJournalIsIntactAfterAllThat() {
        StringWriter out = new StringWriter();
        assertThat(Dc.run(
                        new PrintWriter(out),
                        new PrintWriter(out),
                        "journal",
                        "verify",
                        "--data",
                        folder.resolve("data").toString()))
                .isZero();
        assertThat(out.toString()).contains("area east: intact", "area west: intact");
        assertThat(count("journal_note where body like '%input-failed%'")).isZero();
    }

    /** Holds the area's thread until a command is queued behind it and the epoch has risen. No gateway knows of that. */
    private static void giveWhileFencing(UUID id) {
        Areas areas = demo.server().areas();
        Input stop = new CommandInput.Request(
                id,
                new dc1520.railway.order.Order(CommandType.SIGNAL_STOP, new SignalId(A, "Ч")),
                new Person("senior", Role.SENIOR),
                Optional.empty());
        CompletableFuture<Reply> given = new CompletableFuture<>();
        areas.query(WEST, core -> {
            given.completeAsync(() -> areas.submit(WEST, stop), work -> {
                Thread person = new Thread(work);
                person.start();
                eventually(() -> assertThat(person.getState()).isEqualTo(Thread.State.TIMED_WAITING));
            });
            execute("update area set epoch = epoch + 1 where id = 'west'");
            return core;
        });
        given.join();
    }

    private static Instruction.Command stopOfThisController(UUID id) {
        return new Instruction.Command(
                id,
                new dc1520.railway.order.Order(CommandType.SIGNAL_STOP, new SignalId(A, "Ч")),
                Stage.EXECUTIVE,
                "senior",
                epoch(),
                LineFolder.read(settings.line()).dataVersion(A),
                demo.server()
                        .areas()
                        .query(WEST, core -> core.capability(Picture.class).deadline(A, Duration.ofSeconds(30))));
    }

    /** As a server does that sends a stop without a commit, and is then killed. */
    private static void sendPastTheJournal(Instruction.Command command) throws IOException {
        InstructionSigner signer =
                new InstructionSigner(StationKeys.read(folder.resolve("data").resolve("station.keys"), List.of(A)));
        byte[] value = signer.sign(command);
        try (KafkaProducer<byte[], byte[]> producer =
                new KafkaProducer<>(servers.kafka().producer("test"))) {
            producer.send(new ProducerRecord<>(servers.kafka().instructionsTopic(), 0, Topics.key(A), value));
        }
    }

    private static long epoch() {
        return demo.server().areas().status().stream()
                .filter(status -> status.area().equals(WEST))
                .mapToLong(AreaStatus::epoch)
                .sum();
    }

    private static List<String> trains() {
        return demo.server()
                .areas()
                .query(
                        WEST,
                        core -> core.capability(Describer.class).trains().stream()
                                .map(Train::number)
                                .toList());
    }

    private static List<String> calls(String number) {
        return Caller.of(demo, "viewer").get("graph").json().get("executed").findValues("call").stream()
                .filter(call -> call.get("number").asString().equals(number))
                .map(call -> call.get("station").asString())
                .toList();
    }

    private List<String> sections(String station) {
        return dispatcher.get("stations/" + station).json().get("sections").findValuesAsString("state");
    }

    private String notes(String filter) {
        return dispatcher.get("journal?" + filter).text();
    }

    private static long receipts(UUID command) {
        return count(
                "journal_batch, regexp_split_to_table(inputs, '\\n') line where line like '%receipt%" + command + "%'");
    }

    private static void execute(String sql) {
        try (Connection connection = servers.database().connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException failure) {
            throw new AssertionError(failure);
        }
    }

    private static long count(String rows) {
        try (Connection connection = servers.database().connect();
                Statement statement = connection.createStatement();
                var result = statement.executeQuery("select count(*) from " + rows)) {
            result.next();
            return result.getLong(1);
        } catch (SQLException failure) {
            throw new AssertionError(failure);
        }
    }
}
