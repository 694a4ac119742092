package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dc1520.gateway.Endpoint;
import dc1520.gateway.Gateway;
import dc1520.gateway.GatewaySettings;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.embedded.EmbeddedKafka;
import dc1520.launcher.embedded.Loopback;
import dc1520.launcher.embedded.TestServers;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.running.Parts;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.StationKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * The broker stops while train 6303 runs toward b, where its route is set, and comes back long after it has arrived.
 * Meanwhile b's gateway starts again with its clock 10 minutes slow.
 */
class KafkaOutageTest {
    private static final Instant DUE_AT_B = SmallLine.OPENING.plus(Duration.ofMinutes(3));

    private static final StationId B = new StationId("b");

    @TempDir
    Path folder;

    @Test
    void theGraphIsFilledInWithTheTrueTimesAndTheBacklogIsNeverLive()
            throws IOException, ExecutionException, InterruptedException {
        int port = Loopback.freePort();
        EmbeddedKafka broker = EmbeddedKafka.startOpen(folder.resolve("kafka"), port);
        KafkaSettings kafka = new KafkaSettings(broker.bootstrapServers());
        try (Demo demo = Demo.start(
                        DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                                .startingAt(SmallLine.OPENING.plusSeconds(60), Duration.ofMinutes(6))
                                .withOwnGateway(B),
                        new Demo.Servers(kafka, TestServers.newDatabase()));
                Caller.Watch watch = Caller.of(demo, "viewer").watch("west");
                Parts parts = new Parts(Assertions::fail)) {
            Caller dispatcher = Caller.of(demo, "dispatcher");
            broker.close();
            eventually(() -> assertThat(
                            dispatcher.get("stations/b").json().get("sections").findValuesAsString("state"))
                    .containsOnly("unknown"));
            assertThat(arrivalAtB(dispatcher.get("graph").json().get("executed")))
                    .isEmpty();
            demo.gateways().stop(B);
            parts.keep(gatewayOfB(demo, kafka, Duration.ofMinutes(-10)));
            demo.field().instructor().setSpeed(100);
            eventually(() -> assertThat(demo.field().clock().now()).isAfter(DUE_AT_B.plus(Duration.ofMinutes(5))));
            demo.field().instructor().setSpeed(1);

            broker = EmbeddedKafka.startOpen(folder.resolve("kafka"), port);
            eventually(() -> {
                UUID id = UUID.randomUUID();
                assertThat(dispatcher.command(id, "b", "SIGNAL_STOP", "Ч").field("state"))
                        .isNotEqualTo("refused");
            });
            eventually(() -> assertThat(
                            arrivalAtB(dispatcher.get("graph").json().get("executed")))
                    .hasValueSatisfying(at -> assertThat(at).isCloseTo(DUE_AT_B, within(90, ChronoUnit.SECONDS))));
            eventually(() -> assertThat(story(watch))
                    .containsSubsequence("LIVE", "SILENT", "arrival while CATCHING_UP", "LIVE"));
            eventually(() -> assertThat(dispatcher.get("areas/west/alarms").text())
                    .containsOnlyOnce("\"offset\"")
                    .contains("GATEWAY_CLOCK_WRONG", "0:10:0")
                    .doesNotContain("clock-fast"));
            demo.stopServer();
            assertThat(stampOfARecordFromTomorrow(kafka)).isBefore(Instant.now().plus(Duration.ofHours(1)));
        } finally {
            broker.close();
        }
    }

    private Gateway gatewayOfB(Demo demo, KafkaSettings kafka, Duration error) throws IOException {
        Path data = folder.resolve("data");
        RailwayClock field = demo.field().clock();
        List<Endpoint> channels = demo.field().endpoints().get(B).stream()
                .map(at -> new Endpoint(at.host(), at.port(), at.unit()))
                .toList();
        return Gateway.start(GatewaySettings.of(
                        LineFolder.read(folder.resolve("line")),
                        Map.of(B, channels),
                        kafka,
                        StationKeys.ensure(data.resolve("station.keys"), List.of(B)),
                        data.resolve("gateway-b"))
                .withClock(new RailwayClock() {
                    @Override
                    public Instant now() {
                        return field.now().plus(error);
                    }

                    @Override
                    public double speed() {
                        return field.speed();
                    }
                }));
    }

    /** A broker refuses a writer's stamp that is more than an hour ahead, unless the topic takes the broker's own. */
    private static Instant stampOfARecordFromTomorrow(KafkaSettings kafka)
            throws ExecutionException, InterruptedException {
        long tomorrow = Instant.now().plus(Duration.ofDays(1)).toEpochMilli();
        try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(kafka.producer("test"))) {
            return Instant.ofEpochMilli(
                    producer.send(new ProducerRecord<>(kafka.reportsTopic(), 0, tomorrow, null, new byte[0]))
                            .get()
                            .timestamp());
        }
    }

    /** The states of b's link as the screen got them, and the state in which the train's arrival came. */
    private static List<String> story(Caller.Watch watch) {
        List<String> story = new ArrayList<>();
        String link = "";
        for (JsonNode view : watch.messages().stream()
                .flatMap(message -> message.path("views").valueStream())
                .toList()) {
            if (view.get("topic").asString().equals("link")
                    && view.get("key").asString().equals("b")) {
                link = view.at("/value/state").asString();
                story.add(link);
            } else if (arrivalAtB(view).isPresent() && story.stream().noneMatch(told -> told.startsWith("arrival"))) {
                story.add("arrival while " + link);
            }
        }
        return story;
    }

    private static Optional<Instant> arrivalAtB(JsonNode calls) {
        return calls.findValues("call").stream()
                .filter(call -> call.path("station").asString().equals("b")
                        && call.path("arrival").isString())
                .map(call -> Instant.parse(call.get("arrival").asString()))
                .findFirst();
    }
}
