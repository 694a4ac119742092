package dc1520.railway.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.folder.NewLine;
import dc1520.railway.problem.Problem;
import dc1520.railway.timetable.FeedLayout;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.TimetableFile;
import dc1520.railway.timetable.internal.RunningTimes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

// a ──10 km── b ──3 km── c ──40 km── d, at 100 km/h
class RunningTimesTest {
    private static final Railway RAILWAY = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: UTC
            stations:
              - {id: a, km: 0, template: terminus}
              - {id: b, km: 10, template: passing-loop}
              - {id: c, km: 13, template: passing-loop}
              - {id: d, km: 53, template: terminus}
            sections: [{from: a, to: b}, {from: b, to: c}, {from: c, to: d}]
            """));

    private static Timetable table(String... rows) {
        return TimetableFile.read(
                "t.csv", ("train,station,time\n" + String.join("\n", rows)).getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> warnings(Timetable timetable) {
        return DayPlanner.check(RAILWAY, timetable, LocalDate.of(2026, 3, 2)).stream()
                .map(Problem::toString)
                .filter(message -> message.contains(" takes ") || message.contains("more warnings"))
                .toList();
    }

    @Test
    void aShortHopRoundedDownAndALongHopAreNoFault() {
        assertThat(warnings(table("1,a,8:00", "1,b,8:07", "1,c,8:08", "1,d,8:55")))
                .isEmpty();
    }

    @Test
    void anImpossibleSpeedIsNamedWithBothLines() {
        assertThat(warnings(table("1,a,8:00", "1,b,8:02")))
                .containsExactly(
                        "t.csv:3: warning: train 1 takes 2 min for the 10.0 km from a (8:00, line 2) to b (8:02):"
                                + " a speed of 300 km/h, where the line allows 100 km/h");
        assertThat(warnings(table("1,a,8:00", "1,b,8:00")))
                .singleElement()
                .asString()
                .contains("an impossible speed");
    }

    @Test
    void aRunFarLongerThanItsNeighboursIsNamed() {
        assertThat(warnings(table("1,a,8:00", "1,b,9:08", "1,c,9:11", "1,d,9:40")))
                .containsExactly(
                        "t.csv:3: warning: train 1 takes 1 h 8 min for the 10.0 km from a (8:00, line 2) to b (9:08),"
                                + " far longer than its neighbouring runs");
        assertThat(warnings(table("1,a,8:00", "1,b,18:10")))
                .singleElement()
                .asString()
                .startsWith("t.csv:3:");
    }

    @Test
    void aStretchThatIsSlowForEveryTrainIsNoFault() {
        assertThat(warnings(table(
                        "1,a,8:00",
                        "1,b,9:00",
                        "1,c,9:03",
                        "3,a,10:00",
                        "3,b,11:00",
                        "3,c,11:03",
                        "2,b,12:00",
                        "2,a,13:00")))
                .isEmpty();
    }

    @Test
    void withoutALineOtherTrainsAndNeighbouringRunsStillTell() {
        assertThat(RunningTimes.doubts(
                        table("1,a,8:00", "1,b,8:10", "3,a,9:00", "3,b,10:10", "2,b,11:00", "2,a,11:10")))
                .singleElement()
                .asString()
                .startsWith("t.csv:5:")
                .endsWith("far longer than the 10 min that is usual there");
        assertThat(RunningTimes.doubts(table("1,a,0:15", "1,b,0:35", "1,c,10:50")))
                .singleElement()
                .asString()
                .startsWith("t.csv:4:");
        assertThat(RunningTimes.doubts(table("1,a,20:00", "1,b,20:20", "1,c,22:50", "1,d,6:00")))
                .isEmpty();
    }

    @Test
    void aFaultThatManyTrainsRepeatIsSaidBriefly() {
        Timetable many = table(IntStream.range(0, 100)
                .mapToObj(train -> train + ",a,8:00\n" + train + ",b,8:01")
                .collect(Collectors.joining("\n")));

        assertThat(warnings(many)).hasSize(21).last().asString().contains("80 more warnings");
        assertThat(warnings(new Timetable(many.trips(), true))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"caltrain-2017", "latvia-2024"})
    void aRealFeedHasNoDoubtfulRun(String name, @TempDir Path line) {
        Path feed = Path.of(System.getProperty("project.root"), "../shared/data", name);
        assumeTrue(Files.isDirectory(feed), "the feed is absent");
        Railway railway = NewLine.fromFeed(FeedLayout.read(feed), 2, line);

        assertThat(RunningTimes.doubts(railway.timetable(), new Distances(railway.line())::between))
                .isEmpty();
        assertThat(RunningTimes.doubts(TimetableFile.read(feed))).isEmpty();
    }
}
