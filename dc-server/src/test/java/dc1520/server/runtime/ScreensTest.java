package dc1520.server.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.wire.Json;
import dc1520.server.core.Output;
import dc1520.server.core.View;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ScreensTest {
    record Lamp(String key, int value) implements View {
        @Override
        public String topic() {
            return "lamp";
        }
    }

    private final Screens screens = new Screens(() -> Instant.EPOCH, List.of(new Lamp("a", 0)));

    @Test
    void aScreenGetsASnapshotAndThenNumberedChanges() {
        Screens.Screen screen = screens.join(() -> {});
        assertThat(pulled(screen)).containsExactly("snapshot 0 a=0");
        show("b", 1);
        screens.publish(List.of());
        screens.heartbeat();
        screens.publish(List.of(new Output.Hide("lamp", "a")));
        assertThat(pulled(screen)).containsExactly("changes 1 b=1", "heartbeat 1", "changes 2 a=");
        assertThat(pulled(screens.join(() -> {}))).containsExactly("snapshot 2 b=1");
    }

    @Test
    void noChangeFallsBetweenTheSnapshotAndTheSubscription() {
        int last = 3000;
        CompletableFuture<Void> writer =
                CompletableFuture.runAsync(() -> IntStream.rangeClosed(1, last).forEach(value -> show("a", value)));
        do {
            try (Screens.Screen screen = screens.join(() -> {})) {
                long seen = -1;
                for (int turn = 0; turn < 20; turn++) {
                    for (JsonNode message :
                            screen.pull().map(Json.MAPPER::readTree).stream().toList()) {
                        long sequence = message.get("seq").asLong();
                        assertThat(message.at("/views/0/value/value").asLong()).isEqualTo(sequence);
                        assertThat(message.get("type").asString().equals("snapshot") || sequence == seen + 1)
                                .isTrue();
                        seen = sequence;
                    }
                }
            }
        } while (!writer.isDone());
        writer.join();
    }

    @Test
    void oneFailedWriteStopsNoOtherScreenAndThatScreenGetsNoHeartbeat() {
        Screens.Screen broken = screens.join(() -> {
            throw new IllegalStateException("Broken pipe");
        });
        Screens.Screen sound = screens.join(() -> {});
        pulled(broken);
        pulled(sound);
        show("a", 1);
        show("a", 2);
        screens.heartbeat();
        assertThat(pulled(sound)).containsExactly("changes 1 a=1", "changes 2 a=2", "heartbeat 2");
        assertThat(pulled(broken)).containsExactly("changes 1 a=1");
    }

    @Test
    void aSlowScreenGetsANewSnapshotInPlaceOfWhatItMissed() {
        Screens.Screen slow = screens.join(() -> {});
        pulled(slow);
        IntStream.rangeClosed(1, 1000).forEach(value -> show("a", value));
        assertThat(pulled(slow)).containsExactly("snapshot 1000 a=1000");
        show("a", 7);
        assertThat(pulled(slow)).containsExactly("changes 1001 a=7");
    }

    private void show(String key, int value) {
        screens.publish(List.of(new Output.Show(new Lamp(key, value))));
    }

    private static List<String> pulled(Screens.Screen screen) {
        return Stream.generate(screen::pull)
                .takeWhile(Optional::isPresent)
                .map(text -> Json.MAPPER.readTree(text.orElseThrow()))
                .map(message -> message.get("type").asString() + " " + message.get("seq")
                        + message.path("views")
                                .valueStream()
                                .map(view -> " " + view.get("key").asString() + "=" + view.at("/value/value"))
                                .collect(Collectors.joining()))
                .toList();
    }
}
