package dc1520.launcher.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.cli.Dc;
import dc1520.launcher.deploy.ComposeFile;
import dc1520.launcher.system.SmallLine;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ChaosTest {
    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();

    private int chaos(Object... options) {
        Stream<Object> usual =
                Stream.of("chaos", "--line", SmallLine.writeInto(folder), "--out", folder.resolve("figures.json"));
        String[] arguments =
                Stream.concat(usual, Stream.of(options)).map(Object::toString).toArray(String[]::new);
        return Dc.run(new PrintWriter(output, true), new PrintWriter(output, true), arguments);
    }

    @Test
    void theComposeTopologyLosesNothingThroughKillsFreezesAndTakeOvers() throws IOException {
        Path run = folder.resolve("run");
        assertThat(chaos("--quick", "--keep", run)).as(output::toString).isZero();

        JsonNode figures = Json.MAPPER.readTree(Files.readString(folder.resolve("figures.json")));
        assertThat(figures.required("faults").asInt()).isEqualTo(Chaos.QUICK_FAULTS);
        assertThat(figures.required("faultsByKind").propertyNames()).contains("killServer", "freezeServer");
        assertThat(figures.required("failoverSeconds")).hasSize(2);
        for (String count : List.of("lostIndications", "duplicateRows", "commandsActedTwice", "commandsActedLate")) {
            assertThat(figures.required(count).asInt()).as(count).isZero();
        }
        for (String seen :
                List.of("failoverSecondsMax", "indicationsChecked", "commandsChecked", "blindSpells", "locksChecked")) {
            assertThat(figures.required(seen).asDouble()).as(seen).isPositive();
        }
        for (ComposeFile.Service service : ComposeFile.read().services()) {
            ranLike(service, run);
        }
        assertThat(ProcessHandle.allProcesses().flatMap(process -> process.info().commandLine().stream()))
                .noneMatch(command -> command.contains(run.toString()));
    }

    /** The values differ, being addresses and paths, but no command, option or variable may be left untried. */
    private static void ranLike(ComposeFile.Service service, Path run) throws IOException {
        if (service.arguments().isEmpty()) {
            assertThat(run.resolve(service.name()).resolve("data")).isNotEmptyDirectory();
            return;
        }
        List<String> ran = List.of(
                Files.readAllLines(run.resolve(service.name() + ".log")).get(0).split("[ =]"));
        assertThat(ran)
                .contains(service.arguments().get(0))
                .containsAll(Stream.concat(
                                service.arguments().stream().filter(word -> word.startsWith("--")),
                                service.environment().keySet().stream().filter(name -> !name.equals("DC_JAVA_OPTS")))
                        .toList());
    }

    @Test
    void badOptionsAreRefusedBeforeAnythingStarts() {
        assertThat(List.of(chaos("--faults", 0), chaos("--only", "flood"), chaos("--keep", folder)))
                .containsExactly(2, 2, 1);
        assertThat(output.toString())
                .contains("--faults must be from 1 to 1000", "--only takes any of killServer", "is not empty");
    }
}
