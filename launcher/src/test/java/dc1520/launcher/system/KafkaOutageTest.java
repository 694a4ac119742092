package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.embedded.EmbeddedKafka;
import dc1520.launcher.embedded.Loopback;
import dc1520.launcher.embedded.TestServers;
import dc1520.railway.wire.KafkaSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The broker stops while train 6303 runs toward b, where its route is set, and comes back long after it has arrived. */
class KafkaOutageTest {
    private static final Instant DUE_AT_B = SmallLine.OPENING.plus(Duration.ofMinutes(3));

    @TempDir
    Path folder;

    @Test
    void theGraphIsFilledInWithTheTrueTimesAndTheBacklogIsNeverLive() {
        int port = Loopback.freePort();
        EmbeddedKafka broker = EmbeddedKafka.startOpen(folder.resolve("kafka"), port);
        try (Demo demo = Demo.start(
                        DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                                .startingAt(SmallLine.OPENING.plusSeconds(60), Duration.ofMinutes(6)),
                        new Demo.Servers(new KafkaSettings(broker.bootstrapServers()), TestServers.newDatabase()));
                Caller.Watch watch = Caller.of(demo, "viewer").watch("west")) {
            Caller dispatcher = Caller.of(demo, "dispatcher");
            broker.close();
            eventually(() -> assertThat(
                            dispatcher.get("stations/b").json().get("sections").findValuesAsString("state"))
                    .containsOnly("unknown"));
            assertThat(arrivalAtB(dispatcher.get("graph").json().get("executed")))
                    .isEmpty();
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
            demo.stopServer();
        } finally {
            broker.close();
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
