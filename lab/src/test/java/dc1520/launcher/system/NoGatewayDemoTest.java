package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.Instructor;
import dc1520.field.internal.RegisterEntry;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.journal.Archive;
import dc1520.server.store.Database;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a line with no gateway, the simulated duty officers keep the graph going through the API. */
class NoGatewayDemoTest {
    private static final Path LINE =
            Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines/no-gateway");
    private static final Instant OPENING =
            OffsetDateTime.parse("2026-03-02T08:05+02:00").toInstant();

    @TempDir
    Path folder;

    @Test
    void timesWaitForAServerThatIsAwayAndAPersonCanTakeOver() {
        Demo.Servers servers = SmallLine.freshServers();
        DemoSettings settings = DemoSettings.of(LINE, folder).startingAt(OPENING, Duration.ofMinutes(15));
        try (Demo demo = Demo.start(settings, servers);
                Database database = Database.open(servers.database())) {
            Instructor instructor = demo.field().instructor();
            demo.stopServer();
            instructor.setSpeed(600);
            eventually(
                    () -> assertThat(demo.field().inspect(Field::timesToType)).hasSizeGreaterThan(2));
            instructor.setPaused(true);
            List<RegisterEntry> waiting = demo.field().inspect(Field::timesToType);
            demo.startServer();

            eventually(() -> assertThat(
                            new Archive(database).calls(OPENING.minusSeconds(3600), OPENING.plusSeconds(7200)))
                    .allMatch(ExecutedCall::typed)
                    .flatExtracting(
                            row -> List.of(row.call().arrival(), row.call().departure()))
                    .containsAll(waiting.stream()
                            .map(entry -> Optional.of(entry.at()))
                            .toList()));

            Caller.Answer status =
                    Caller.of(demo, "admin").post("simulator/actions", Map.of("do", "type-times", "by", "people"));
            assertThat(status.json().path("typist").asString()).isEqualTo("PEOPLE");
            assertThat(demo.field().save().peopleType()).isTrue();
        }
    }
}
