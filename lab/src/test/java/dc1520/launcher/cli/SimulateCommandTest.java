package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dc1520.railway.wire.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class SimulateCommandTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    @Test
    void caltrainRunsAWeekdayAndTheGraphMatchesWhatTheTrainsDid() throws IOException {
        Path feed = ROOT.resolve("../shared/data/caltrain-2017");
        assumeTrue(Files.isDirectory(feed), "The Caltrain feed is not beside the project");
        Path line = folder.resolve("line");
        assertThat(dc("init", "--gtfs", feed, "--tracks", 2, "--out", line)).isZero();
        assertThat(dc("simulate", line, "--date", "2017-07-25", "--seed", 1, "--out", folder))
                .as("%s", err)
                .isZero();

        List<String[]> truth = rows("truth.csv");
        List<String[]> executed = rows("executed.csv");
        assertThat(truth.stream().map(row -> row[0]).distinct()).hasSize(92);
        assertThat(executed).hasSameSizeAs(truth).hasSameSizeAs(rows("planned.csv"));
        for (int i = 0; i < truth.size(); i++) {
            assertThat(executed.get(i)).startsWith(Arrays.copyOf(truth.get(i), 3));
            assertSameTime(executed.get(i)[3], truth.get(i)[3]);
            assertSameTime(executed.get(i)[4], truth.get(i)[4]);
        }
    }

    @Test
    void theDemoLineGetsThroughADayOfFaultsAndDelays() throws IOException {
        Path demo = ROOT.resolve("examples/demo");
        assertThat(dc("simulate", demo, "--date", "2026-03-02", "--seed", 1, "--faults", "--delays", "--out", folder))
                .as("%s", err)
                .isZero();

        JsonNode summary = Json.MAPPER.readTree(Files.readString(folder.resolve("summary.json")));
        assertThat(summary.required("faultsInjected").asInt()).isGreaterThanOrEqualTo(50);
        assertThat(summary.required("safetyViolations").asInt()).isZero();
        assertThat(summary.required("deadlocks").asInt()).isZero();
        assertThat(summary.required("freightTrains").asInt()).isZero();
        assertThat(summary.required("trainsUnfinished").asInt()).isZero();
        assertThat(summary.required("weightedDelaySeconds").asLong()).isPositive();
        assertThat(summary.required("executedGraph").required("invented").asInt())
                .isZero();
    }

    @Test
    void aWarningOfTheTimetableIsPrintedOnce() throws IOException {
        Path line = folder.resolve("line");
        assertThat(dc("init", "--out", line)).isZero();
        Files.writeString(line.resolve("timetable.csv"), "train,station,time,days\n1,west,8:00,holidays\n1,east,8:20,");

        dc("simulate", line, "--date", "2026-03-02", "--seed", 1, "--out", folder);

        assertThat(err.toString()).containsOnlyOnce("speak of holidays");
    }

    @Test
    void anUnknownPolicyIsBadUsage() {
        assertThat(dc("simulate", folder, "--date", "2026-03-02", "--seed", 1, "--routing", "best", "--out", folder))
                .isEqualTo(2);
        assertThat(err.toString()).contains("first-come");
    }

    @Test
    void freightRunsOnALineWithoutATimetable() throws IOException {
        Path line = folder.resolve("line");
        assertThat(dc("init", "--out", line)).isZero();
        Files.deleteIfExists(line.resolve("timetable.csv"));

        assertThat(dc("simulate", line, "--date", "2026-03-02", "--seed", 1, "--freight", 3, "--out", folder))
                .as("%s", err)
                .isZero();

        JsonNode summary = Json.MAPPER.readTree(Files.readString(folder.resolve("summary.json")));
        assertThat(summary.required("freightTrains").asInt()).isEqualTo(3);
        assertThat(summary.required("trainsUnfinished").asInt()).isZero();
        assertThat(rows("executed.csv").stream().map(row -> row[0]).distinct()).hasSize(3);
    }

    @Test
    void aBadNumberOfFreightTrainsIsBadUsage() {
        for (String count : List.of("-1", "501", "many")) {
            assertThat(dc(
                            "simulate",
                            folder,
                            "--date",
                            "2026-03-02",
                            "--seed",
                            1,
                            "--freight=" + count,
                            "--out",
                            folder))
                    .isEqualTo(2);
        }
        assertThat(err.toString()).contains("--freight must be from 0 to 500");
    }

    private int dc(Object... arguments) {
        return Dc.run(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    }

    private List<String[]> rows(String file) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        assertThat(lines.get(0)).isEqualTo("train,station,track,arrival,departure");
        return lines.stream().skip(1).map(row -> row.split(",", -1)).toList();
    }

    private static void assertSameTime(String seen, String real) {
        if (real.isEmpty()) {
            assertThat(seen).isEmpty();
        } else {
            assertThat(OffsetDateTime.parse(seen)).isCloseTo(OffsetDateTime.parse(real), within(2, ChronoUnit.SECONDS));
        }
    }
}
