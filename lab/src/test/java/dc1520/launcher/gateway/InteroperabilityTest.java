package dc1520.launcher.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dc1520.gateway.Gateway;
import dc1520.gateway.GatewaySettings;
import dc1520.gateway.Pace;
import dc1520.launcher.embedded.EmbeddedKafka;
import dc1520.launcher.embedded.Loopback;
import dc1520.launcher.embedded.TestServers;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.InstructionSigner;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.StationKeys;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gateway between a Modbus server that we did not write and a real Kafka, set up by an address table alone. */
class InteroperabilityTest {
    private static final StationId LOOP = new StationId("loop");
    private static final SignalId ENTRY = new SignalId(LOOP, "Н");
    private static final SectionId TRACK = new SectionId(LOOP, "IП");
    private static final Order ROUTE = new Order(CommandType.SET_ROUTE, new RouteId(LOOP, "Н-IП"));
    private static final int OWN_AREA = 1;
    private static final int NEIGHBOURING_AREA = 0;

    private final StationKeys keys = StationKeys.generate(List.of(LOOP));
    private final InstructionSigner signer = new InstructionSigner(keys);

    @TempDir
    Path folder;

    private ForeignDevice device;

    @BeforeAll
    static void install() throws Exception {
        ForeignDevice.install();
    }

    @BeforeEach
    void startDevice() throws IOException {
        device = new ForeignDevice();
    }

    @AfterEach
    void stopDevice() throws Exception {
        device.close();
    }

    private Gateway gateway(KafkaSettings kafka) {
        Railway railway = LineFolder.read(ForeignDevice.FOLDER.resolve("line"));
        Pace patient = new Pace(Pace.DEFAULT.poll(), Pace.DEFAULT.pulse(), Duration.ofSeconds(30), Duration.ofHours(1));
        return Gateway.start(GatewaySettings.of(
                        railway, Map.of(LOOP, List.of(device.endpoint())), kafka, keys, folder.resolve("gateway"))
                .withPace(patient));
    }

    private static Indication track(Occupancy state) {
        return new Indication.OfSection(TRACK, state, Set.of());
    }

    private void assertOnePulse() {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(device.coilsWritten()).containsExactly("coil 900 on", "coil 900 off"));
    }

    @Test
    void readsAndCommandsTheDeviceOnceThroughARestart() throws Exception {
        KafkaSettings kafka = new KafkaSettings(TestServers.kafka()).withTopicPrefix(TestServers.uniqueName());
        try (CentreStub centre = new CentreStub(kafka, OWN_AREA);
                CentreStub neighbour = new CentreStub(kafka, NEIGHBOURING_AREA)) {
            Instruction.Command command;
            try (Gateway gateway = gateway(kafka)) {
                assertThat(gateway.stations()).containsExactly(LOOP);
                Report.FullState full = centre.next(Report.FullState.class);
                assertThat(full.indications())
                        .containsExactly(
                                new Indication.OfStation(LOOP, ControlMode.DISPATCHER, Set.of()),
                                new Indication.OfPoint(new PointId(LOOP, "1"), Detection.PLUS, Set.of()),
                                new Indication.OfSignal(ENTRY, Aspect.RED, Set.of()),
                                new Indication.OfSection(new SectionId(LOOP, "1СП"), Occupancy.CLEAR, Set.of()),
                                track(Occupancy.CLEAR));
                assertThat(full.measurements())
                        .containsExactly(new Measurement(TRACK, Measurement.Quantity.RELAY_VOLTAGE, 20));
                assertThat(neighbour.next(Report.FullState.class)).isEqualTo(full);

                centre.send(LOOP, "not a record".getBytes(StandardCharsets.UTF_8));
                centre.send(
                        LOOP, new InstructionSigner(StationKeys.generate(List.of(LOOP))).sign(centre.command(ROUTE)));
                assertThat(centre.next(Report.Receipt.class).reason()).isEqualTo("bad-signature");

                command = centre.command(ROUTE);
                centre.send(LOOP, signer.sign(command));
                assertThat(centre.next(Report.Receipt.class))
                        .isEqualTo(new Report.Receipt(command.id(), Stage.EXECUTIVE, Report.Outcome.PULSED, ""));
                assertThat(centre.next(Report.Changes.class).indications())
                        .containsExactly(new Indication.OfSignal(ENTRY, Aspect.OPEN, Set.of()));

                device.setRegister(40, 0x0001);
                assertThat(centre.next(Report.Changes.class).indications()).containsExactly(track(Occupancy.OCCUPIED));
            }
            try (Gateway restarted = gateway(kafka)) {
                centre.send(restarted.stations().get(0), signer.sign(command));
                Report.Receipt receipt;
                do {
                    receipt = centre.next(Report.Receipt.class);
                } while (!receipt.command().equals(command.id()));
                assertThat(receipt.reason()).isEqualTo("duplicate");
            }
            assertOnePulse();
        }
    }

    @Test
    void whatHappensWhileKafkaIsAwayArrivesInOrderAfterwards() throws Exception {
        int port = Loopback.freePort();
        EmbeddedKafka broker = EmbeddedKafka.startOpen(folder.resolve("kafka"), port);
        KafkaSettings kafka = new KafkaSettings(broker.bootstrapServers());
        try (Gateway first = gateway(kafka)) {
            try (broker;
                    CentreStub centre = new CentreStub(kafka, OWN_AREA)) {
                assertThat(centre.next(Report.FullState.class)
                                .indications()
                                .get(0)
                                .id())
                        .isEqualTo(first.stations().get(0));
            }
            device.setRegister(40, 0x0001);
            awaitSpooled("OCCUPIED");
        }
        device.setRegister(40, 0x8001);
        try (Gateway second = gateway(kafka);
                EmbeddedKafka back = EmbeddedKafka.startOpen(folder.resolve("kafka"), port);
                CentreStub centre = new CentreStub(new KafkaSettings(back.bootstrapServers()), OWN_AREA)) {
            assertThat(centre.next(Report.Changes.class).indications()).containsExactly(track(Occupancy.OCCUPIED));
            List<Long> numbers =
                    centre.reports().stream().map(Report::sequence).distinct().toList();
            assertThat(numbers)
                    .isEqualTo(LongStream.rangeClosed(1, numbers.size()).boxed().toList());
            assertThat(centre.next(Report.FullState.class).indications()).contains(track(Occupancy.CLEAR));

            device.setRegister(40, 0x0001);
            centre.next(Report.Changes.class);
            centre.send(second.stations().get(0), signer.sign(centre.command(ROUTE)));
            assertOnePulse();
        }
    }

    private void awaitSpooled(String text) {
        await().atMost(Duration.ofMinutes(1)).until(() -> {
            try (Stream<Path> files = Files.list(folder.resolve("gateway/spool"))) {
                List<Path> segments =
                        files.filter(file -> file.toString().endsWith(".spool")).toList();
                return !segments.isEmpty() && Files.readString(segments.get(0)).contains(text);
            }
        });
    }
}
