package dc1520.launcher.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.system.SmallLine;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.wire.Json;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class BenchTest {
    /** The run itself fails if a copied day's graph or replay differs from the simulated day's. */
    @Test
    void aQuickRunStoresEachDayAndTimesEveryRequest(@TempDir Path folder) {
        Bench.Settings settings =
                new Bench.Settings(LineFolder.read(SmallLine.writeInto(folder)), true, sentence -> {});

        JsonNode figures = Json.MAPPER.readTree(
                Bench.report(settings, null, new ArchiveBench(settings, SmallLine.freshServers()).measure()));

        assertThat(figures.at("/stored/days").asInt()).isEqualTo(31);
        assertThat(figures.at("/stored/snapshots").asInt())
                .as("six in each area's half hour")
                .isEqualTo(31 * 2 * 6);
        assertThat(figures.at("/graphOpenMs/samples").asInt()).isEqualTo(30);
        assertThat(figures.at("/replaySeekMs/samples").asInt()).isEqualTo(20);
        assertThat(figures.at("/replaySeekMs/median").asLong())
                .isBetween(1L, figures.at("/replaySeekMs/max").asLong());
    }
}
