package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.line.Station;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedRun;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Feeds as railways publish them, through the commands that read one. */
class FeedCommandsTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final Path FEEDS = ROOT.resolve("lab/src/test/resources/dc1520/launcher/cli/feeds");
    private static final String DAY = "2026-03-02";

    private record Result(int status, String out, String err) {
        List<String> trains() {
            return out.lines()
                    .skip(1)
                    .map(row -> row.substring(0, row.indexOf(',')))
                    .distinct()
                    .toList();
        }
    }

    @TempDir
    private Path scratch;

    private static Result dc(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Dc.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }

    private static Path latvia() {
        Path feed = ROOT.resolve("../shared/data/latvia-2024");
        assumeTrue(Files.isDirectory(feed), "the outside data is absent");
        return feed;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            empty-trip          | 1 2       | 3 | trips.txt:4: warning: 1 trip with no calls is left out, namely 3
            trip-without-times  | 6001 6002 | 4 | stop_times.txt:10: warning: 1 trip with no times is left out, namely 6003
            same-train-thrice   | 1 2       | 3 | stop_times.txt:5: warning: 2 trips have the same stops and times
            two-places-one-name | 6001 6002 | 6 | ''
            other-time-zone     | 6001 6002 | 4 | ''
            """)
    void twoTrainsArePrintedAndRunOnAPlainLine(String name, String trains, int stations, String warning)
            throws IOException {
        Path line = scratch.resolve("line");
        Result printed = dc("timetable", FEEDS.resolve(name), "--date", DAY, "--zone", "Europe/Riga");
        Result made = dc("init", "--gtfs", FEEDS.resolve(name), "--out", line);
        for (Result result : List.of(printed, made)) {
            assertThat(result.status()).isZero();
            assertThat(result.err()).contains(warning).hasLineCount(warning.isEmpty() ? 0 : 1);
        }
        assertThat(printed.trains()).containsExactly(trains.split(" ", -1));
        assertThat(made.out()).contains(stations + " stations", "2 trips");
        assertThat(line.resolve("line.yaml")).content().doesNotContain("junction", "branch-");
        assertThat(dc("check", line).out()).contains("no errors, no warnings");

        Result day = dc("simulate", line, "--date", DAY, "--seed", 1, "--out", scratch.resolve("day"));
        assertThat(day.status()).isZero();
        assertThat(Files.readAllLines(scratch.resolve("day/truth.csv"))).hasSize(1 + 2 * stations);
    }

    @Test
    void aFeedThatIsALinesOwnTimetableWarnsInTheCheck() throws IOException {
        Path line = scratch.resolve("line");
        dc("init", "--gtfs", FEEDS.resolve("empty-trip"), "--out", line);
        Files.writeString(
                line.resolve("timetable/trips.txt"),
                Files.readString(line.resolve("timetable/trips.txt")) + "suburban,1,7,7,,\n");
        assertThat(dc("check", line).out()).contains("1 trip with no calls is left out", "no errors, 1 warning");
    }

    @Test
    void timesAreTheAgencysInWhateverZoneTheyAreShown() {
        Path feed = FEEDS.resolve("other-time-zone");
        assertThat(dc("timetable", feed, "--date", DAY, "--zone", "Europe/Moscow")
                        .out())
                .contains("6001,Альфа,2026-03-02T08:00:00+03:00");
        assertThat(dc("timetable", feed, "--date", DAY, "--zone", "America/Los_Angeles")
                        .out())
                .contains("6001,Альфа,2026-03-01T21:00:00-08:00");
        assertThat(dc("timetable", feed, "--date", "2026-03-29", "--zone", "Europe/Riga")
                        .out())
                .contains("6001,Альфа,2026-03-29T08:00:00+03:00");
    }

    @Test
    void anUnknownRouteIsAnErrorThatListsTheRoutesAndWritesNothing() {
        Result result = dc("init", "--gtfs", FEEDS.resolve("other-time-zone"), "--route", "R,X", "--out", scratch);
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("no rail route 'X'", "R  R, Local");
        assertThat(scratch).isEmptyDirectory();
        assertThat(dc("init", "--agency", "r", "--out", scratch).status()).isEqualTo(2);
    }

    @Test
    void latviaHas309TrainsOnATuesdayAndAllArePlannedOnItsLine() {
        Result printed = dc("timetable", latvia(), "--date", "2024-06-04", "--zone", "Europe/Riga");
        assertThat(printed.trains()).hasSize(309);
        assertThat(printed.err()).contains("56 trips with no calls").hasLineCount(2);

        assertThat(dc("init", "--gtfs", latvia(), "--tracks", 2, "--out", scratch)
                        .out())
                .contains("136 stations");
        assertThat(DayPlanner.plan(LineFolder.read(scratch), LocalDate.of(2024, 6, 4))
                        .runs())
                .extracting(PlannedRun::number)
                .containsExactlyInAnyOrderElementsOf(printed.trains());
    }

    @Test
    void aLineOfChosenRoutesHoldsOnlyTheirTrains() {
        String routes = "Carnikava - Rīga,2031";
        List<String> trains = dc("timetable", latvia(), "--date", "2024-06-04", "--zone", "UTC", "--route", routes)
                .trains();
        dc("init", "--gtfs", latvia(), "--agency", "pasažieru vilciens", "--route", routes, "--out", scratch);
        Railway railway = LineFolder.read(scratch);
        assertThat(railway.line().stations())
                .extracting(Station::name)
                .contains("Carnikava", "Rīga", "Aizkraukle")
                .doesNotContain("Jelgava", "Skulte");
        assertThat(DayPlanner.plan(railway, LocalDate.of(2024, 6, 4)).runs())
                .extracting(PlannedRun::number)
                .hasSizeBetween(2, 60)
                .containsExactlyInAnyOrderElementsOf(trains);
    }
}
