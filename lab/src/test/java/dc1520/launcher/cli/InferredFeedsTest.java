package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.line.Halt;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.Station;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Feeds through {@code dc init --tracks auto}, and their trains on the lines that it writes. */
class InferredFeedsTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final Path FEEDS = ROOT.resolve("lab/src/test/resources/dc1520/launcher/cli/feeds");
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);

    @TempDir
    private Path scratch;

    private static String dc(Object... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter both = new PrintWriter(text);
        int status =
                Dc.run(both, both, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(status).as(text.toString()).isZero();
        return text.toString();
    }

    private Railway infer(Path feed, String folder) {
        assertThat(dc("init", "--gtfs", feed, "--tracks", "auto", "--out", scratch.resolve(folder)))
                .contains("Shape: ", "Stops: ", "Tracks: ", "'equipped: false'");
        return LineFolder.read(scratch.resolve(folder));
    }

    /** The command fails if a train does not arrive. */
    private List<String> simulate(String folder) throws IOException {
        dc("simulate", scratch.resolve(folder), "--date", DAY, "--seed", 1, "--out", scratch.resolve("day"));
        return Files.readAllLines(scratch.resolve("day/planned.csv"));
    }

    @Test
    void bothTrainsGoAllTheWayRoundTheRing() throws IOException {
        assertThat(DayPlanner.check(infer(FEEDS.resolve("ring"), "line"))).isEmpty();
        assertThat(simulate("line").stream().skip(1).map(row -> row.split(",", -1)[1]))
                .containsExactly("alfa", "beta", "gamma", "delta", "alfa", "alfa", "delta", "gamma", "beta", "alfa");
    }

    @Test
    void aBusyBranchGetsDoubleTrack() throws IOException {
        Railway railway = infer(FEEDS.resolve("busy-branch"), "line");
        assertThat(railway.line().network().sections())
                .hasSize(3)
                .allMatch(section -> section.tracks().size() == 2);
        assertThat(simulate("line")).hasSize(1 + 28 * 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"empty-trip", "trip-without-times", "same-train-thrice", "two-places-one-name", "other-time-zone"
            })
    void aFeedWithFaultsGivesAPlainLineWithTwoTrains(String name) {
        Railway railway = infer(FEEDS.resolve(name), "line");
        assertThat(railway.line().corridors()).hasSize(1);
        assertThat(DayPlanner.check(railway)).isEmpty();
        assertThat(DayPlanner.plan(railway, DAY).runs()).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void aGeneratedNetworkKeepsItsShapeAndNoTrainReverses(GeneratedFeed.Shape shape) throws IOException {
        for (int seed = 1; seed <= 2; seed++) {
            GeneratedFeed feed = new GeneratedFeed(shape, seed, 3);
            Railway railway = infer(feed.write(scratch.resolve("feed" + seed)), "line" + seed);
            assertThat(links(railway.line())).containsExactlyInAnyOrderElementsOf(feed.links());
            assertThat(LineFolder.check(scratch.resolve("line" + seed))).isEmpty();
            assertThat(DayPlanner.plan(railway, DAY).runs()).hasSize(feed.trains());
        }
    }

    @Test
    void oneFeedAlwaysGivesOneLine() throws IOException {
        Path feed = new GeneratedFeed(GeneratedFeed.Shape.METRO, 4, 1).write(scratch.resolve("feed"));
        infer(feed, "one");
        infer(feed, "other");
        assertThat(scratch.resolve("one/line.yaml")).hasSameTextualContentAs(scratch.resolve("other/line.yaml"));
    }

    @Test
    void latviaHasFewStationsAndOnlyRigaMayBeLarge() {
        Path feed = ROOT.resolve("../shared/data/latvia-2024");
        assumeTrue(Files.isDirectory(feed), "the outside data is absent");
        Railway railway = infer(feed, "line");
        assertThat(railway.line().stations()).hasSizeLessThanOrEqualTo(90);
        assertThat(railway.line().stations())
                .filteredOn(station -> station.tracks().size() > 6)
                .map(Station::name)
                .isSubsetOf("Rīga");
        assertThat(links(railway.line())).hasSize(135);
        assertThat(railway.line().corridors())
                .allMatch(corridor -> corridor.name().startsWith("Rīga — "));
        assertThat(DayPlanner.check(railway))
                .map(Problem::message)
                .allMatch(message -> message.contains("the same stops and times"));
        assertThat(DayPlanner.plan(railway, LocalDate.of(2024, 6, 4)).runs()).hasSize(309);
    }

    /** The names of each two places that are neighbours. */
    private static Set<Set<String>> links(Line line) {
        Set<Set<String>> links = new HashSet<>();
        for (LineSection section : line.network().sections()) {
            List<String> places =
                    new ArrayList<>(section.halts().stream().map(Halt::name).toList());
            places.add(0, line.station(section.from().orElseThrow()).name());
            places.add(line.station(section.to().orElseThrow()).name());
            IntStream.range(1, places.size()).forEach(i -> links.add(Set.of(places.get(i - 1), places.get(i))));
        }
        return links;
    }
}
