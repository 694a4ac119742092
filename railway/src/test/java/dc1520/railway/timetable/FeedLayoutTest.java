package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedLayoutTest {
    private final SampleFeed feed = new SampleFeed()
            .station("A", 0, 0)
            .station("B", 10, 0)
            .station("C", 20, 0)
            .station("D", 30, 0);

    @TempDir
    private Path folder;

    private FeedLayout layout() throws IOException {
        return FeedLayout.read(feed.zip(folder));
    }

    /** Each branch as "junction direction: station km ...". */
    private List<String> branches() throws IOException {
        return layout().branches().stream()
                .map(branch -> branch.junction()
                                .map(junction -> junction + " " + branch.outward() + ": ")
                                .orElse("")
                        + branch.sites().stream()
                                .map(site -> site.name() + Math.round(site.ordinate() / 1000))
                                .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void oddNumbersRunTowardRisingOrdinates() throws IOException {
        feed.train("2", "A 7:00", "B 7:10", "C 7:20", "D 7:30").train("1", "D 8:00", "A 8:20");
        assertThat(branches()).containsExactly("D2 C12 B22 A32");
    }

    @Test
    void neighboursThatNoTrainServesTogetherStayInLine() throws IOException {
        feed.train("1", "A 7:00", "B 7:10", "D 7:30").train("3", "A 8:00", "C 8:20", "D 8:30");
        assertThat(branches()).containsExactly("A2 B12 C22 D32");
        assertThat(layout().notices()).isEmpty();
    }

    @Test
    void branchesLeaveTheWayTheirTrainsRunThrough() throws IOException {
        feed.station("E", 18, 6).station("F", 12, -6);
        feed.train("1", "A 7:00", "B 7:10", "C 7:20", "D 7:30").train("2", "D 7:00", "C 7:10", "B 7:20", "A 7:30");
        feed.train("3", "A 8:00", "B 8:10", "E 8:20").train("5", "F 9:00", "C 9:10", "D 9:20");
        assertThat(branches()).containsExactlyInAnyOrder("A2 B12 C22 D32", "B ODD: E22", "C EVEN: F12");
        assertThat(layout().notices()).isEmpty();
    }

    @Test
    void aRingIsOpenedAndTheChoiceReported() throws IOException {
        feed.station("E", 20, 11).station("F", 0, 12).station("G", 10, 12);
        feed.train("1", "A 7:00", "B 7:10", "C 7:20", "E 7:30", "G 7:40", "F 7:50", "A 8:00");
        assertThat(branches()).containsExactly("A2 B12 C22 E33 G43 F53");
        assertThat(layout().notices()).singleElement().asString().endsWith("cut short where they leave the line: 1");
    }

    @Test
    void ofTwoSeparateLinesTheBusierIsTaken() throws IOException {
        feed.train("5", "C 7:00", "D 7:10").train("1", "A 7:00", "B 7:10").train("3", "A 8:00", "B 8:10");
        assertThat(branches()).containsExactly("A2 B12");
        assertThat(layout().notices().toString()).contains("no train joins it to C, D", "left out: 5");
    }

    @Test
    void aStationWhereATrainIsOvertakenGetsALoop() throws IOException {
        feed.train("1", "A 7:00", "B 7:15", "C 7:30").train("3", "A 7:10", "C 7:20");
        assertThat(layout().branches().get(0).sites())
                .extracting(FeedLayout.Site::tracks)
                .containsExactly(2, 3, 2);
    }

    @Test
    void caltrainIsOneLineMeasuredAlongItsShapes() {
        FeedLayout layout = FeedLayout.read(SampleFeed.caltrain());
        assertThat(layout.zone()).isEqualTo(ZoneId.of("America/Los_Angeles"));
        assertThat(layout.notices()).isEmpty();
        assertThat(layout.branches()).hasSize(1);
        List<FeedLayout.Site> sites = layout.branches().get(0).sites();
        assertThat(sites).hasSize(31);
        assertThat(sites.get(0).name()).startsWith("Gilroy");
        assertThat(sites.get(30).ordinate() - sites.get(0).ordinate()).isBetween(123_000.0, 126_000.0);
    }

    @Test
    void theWrittenTimetableHasTheFeedsTrainsOnEveryDay() {
        FeedLayout.read(SampleFeed.caltrain()).writeTimetable(folder);
        Timetable original = TimetableFile.read(SampleFeed.caltrain());
        Timetable written = TimetableFile.inFolder(folder);
        for (String day : List.of("2017-07-25", "2017-07-29", "2017-09-04", "2017-11-05", "2030-01-01")) {
            assertThat(PrintedDay.day(written, day)).isEqualTo(PrintedDay.day(original, day));
        }
    }
}
