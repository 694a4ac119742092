package dc1520.launcher.bench.load;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.system.SmallLine;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class LoadBenchTest {
    @Test
    void everyChangeOfASmallRunReachesItsScreensTheJournalAndTheCopy(@TempDir Path folder) throws IOException {
        Duration second = Duration.ofSeconds(1);
        Extent tiny = new Extent(1, 3, second.multipliedBy(3), second.multipliedBy(3), second.multipliedBy(2), second);

        LoadFigures figures = LoadBench.run(new Workload(tiny), SmallLine.freshServers(), folder, sentence -> {});

        LoadFigures.Detail load = figures.load();
        LoadFigures.Server server = load.server();
        assertThat(figures.dropped()).as("dropped of %s", server).isZero();
        assertThat(load.relay().missedByScreens()).isZero();
        assertThat(server.paced().latencyMs().samples())
                .as("each change on its area's screen, and those at the border on both")
                .isGreaterThan(2 * load.offered().changesPerSecond());
        assertThat(server.paced().latencyMs().samples()
                        - load.relay().latencyMs().samples())
                .as("the same changes as the relay's, and what the run's eight commands changed")
                .isBetween(0L, 8L);
        assertThat(server.commandMs().samples()).isEqualTo(2);
        assertThat(server.trains().charted())
                .isPositive()
                .isEqualTo(server.trains().departures());
        assertThat(load.backlog().records()).isPositive();
        JsonNode json = Json.MAPPER.valueToTree(figures);
        assertThat(json.propertyNames())
                .contains("latencyP99Ms", "baselineLatencyP99Ms", "journalPerSecond", "baselineJournalPerSecond")
                .contains("commandP99Ms", "heapMb", "bytesPerEvent", "dropped");
    }
}
