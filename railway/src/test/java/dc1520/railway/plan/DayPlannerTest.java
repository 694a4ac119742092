package dc1520.railway.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.problem.Problem;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.TimetableFile;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

// A ══ B ══ C ── D ── E
class DayPlannerTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    private static final Railway RAILWAY = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: UTC
            stations:
              - {id: a, km: 0, template: terminus, tracks: 4}
              - {id: b, name: Берёзки, aliases: [Birches], km: 10, template: double-track}
              - {id: c, km: 30, template: double-to-single, tracks: 4}
              - {id: d, km: 40, template: passing-loop, trackLength: 400}
              - {id: e, km: 50, template: terminus}
            sections:
              - {from: a, to: b, tracks: 2}
              - {from: b, to: c, tracks: 2}
              - {from: c, to: d, tracks: 1}
              - {from: d, to: e, tracks: 1}
            """));

    private static DayPlanner.Draft draft(String... rows) {
        String text = "train,station,arrival,departure,track,category,length\n" + String.join("\n", rows);
        return DayPlanner.draft(RAILWAY, TimetableFile.read("t.csv", text.getBytes(StandardCharsets.UTF_8)), DAY);
    }

    private static List<PlannedRun> runs(String... rows) {
        DayPlanner.Draft draft = draft(rows);
        assertThat(draft.problems()).isEmpty();
        return draft.plan().runs();
    }

    private static List<String> calls(PlannedRun run) {
        Function<Optional<Instant>, String> time = at -> at.map(
                        instant -> LocalTime.ofInstant(instant, ZoneOffset.UTC).toString())
                .orElse("-");
        return run.calls().stream()
                .map(call -> call.station() + " " + call.track() + " " + time.apply(call.arrival()) + " "
                        + time.apply(call.departure()) + (call.stop() ? "" : " pass"))
                .toList();
    }

    private static List<String> tracksAt(String station, List<PlannedRun> runs) {
        return runs.stream()
                .map(run -> run.number() + ":"
                        + run.callAt(new StationId(station)).orElseThrow().track())
                .toList();
    }

    @Test
    void passedStationsGetTimesByDistanceAndTheMainTrackOfTheirDirection() {
        List<PlannedRun> runs = runs("1,a,,7:00", "1,c,7:30,", "2,c,,8:00", "2,a,8:30,");
        assertThat(calls(runs.get(0))).containsExactly("a 3 - 07:00", "b I 07:10 07:10 pass", "c 3 07:30 -");
        assertThat(calls(runs.get(1))).containsExactly("c 4 - 08:00", "b II 08:20 08:20 pass", "a 4 08:30 -");
        assertThat(runs).extracting(PlannedRun::startDirection).containsExactly(Direction.ODD, Direction.EVEN);
    }

    @Test
    void theOvertakenTrainTakesTheLoop() {
        assertThat(tracksAt("b", runs("2001,a,,7:00", "2001,b,7:10,7:25", "2001,c,7:45,", "1,a,,7:10", "1,c,7:31,")))
                .containsExactly("2001:3", "1:I");
    }

    @Test
    void theTrainThatWaitsForACrossingTakesTheLoop() {
        assertThat(tracksAt("d", runs("6001,c,,7:00", "6001,d,7:10,7:20", "6001,e,7:30,", "2,e,,7:05", "2,c,7:25,")))
                .containsExactly("6001:2", "2:I");
    }

    @Test
    void aTrainStillStandingFromYesterdayKeepsItsTrack() {
        List<PlannedRun> runs = runs("2001,a,,23:40", "2001,b,23:50,0:30", "2001,c,0:50,", "1,a,,0:05", "1,c,0:26,");
        assertThat(tracksAt("b", runs)).containsExactly("1:I", "2001:3");
        assertThat(runs.get(1).id()).isEqualTo(new RunId("2026-03-02/2001"));
        assertThat(runs.get(1).last().time()).isEqualTo(Instant.parse("2026-03-03T00:50:00Z"));
    }

    @Test
    void oneTimeIsADepartureAfterAShortStopForPassengersAndAPassForFreight() {
        List<PlannedRun> runs =
                runs("6001,a,,7:00", "6001,b,,7:10", "6001,c,7:30,", "2001,a,,8:00", "2001,b,,8:10", "2001,c,8:30,");
        assertThat(runs)
                .extracting(run -> calls(run).get(1))
                .containsExactly("b I 07:09:15 07:10", "b I 08:10 08:10 pass");
    }

    @Test
    void stationsAndTracksAreFoundAsPeopleTypeThem() {
        for (String name : List.of("B", "birches", "ст. БЕРЕЗКИ", "Бepёзки")) {
            assertThat(calls(runs("2,c,,7:00,3П", "2," + name + ",7:20,,2").get(0)))
                    .containsExactly("c 3 - 07:00", "b II 07:20 -");
        }
    }

    @Test
    void makeUpComesFromTheTableOrElseTheNumberAndFitsTheStations() {
        assertThat(runs(
                        "2001,a,,7:00",
                        "2001,b,7:10,",
                        "2003,c,,8:00",
                        "2003,e,8:30,",
                        "7,a,,9:00,,пригородный,130",
                        "7,b,9:10,"))
                .extracting(PlannedRun::category, PlannedRun::length)
                .containsExactly(
                        tuple(Category.FREIGHT, 750.0),
                        tuple(Category.FREIGHT, 370.0),
                        tuple(Category.SUBURBAN, 130.0));
    }

    @Test
    void aTrainThatReversesIsTwoRuns() {
        DayPlanner.Draft draft = draft("6001,a,,7:00", "6001,b,7:10,7:20", "6001,a,7:30,");
        assertThat(draft.plan().runs())
                .extracting(run -> run.id().text(), PlannedRun::startDirection)
                .containsExactly(tuple("2026-03-02/6001", Direction.ODD), tuple("2026-03-02/6001~2", Direction.EVEN));
        assertThat(draft.problems())
                .singleElement()
                .asString()
                .startsWith("t.csv:3: warning: train 6001 reverses at Берёзки");
    }

    @Test
    void aTrainThatCannotRunIsReportedAndTheRestArePlanned() {
        DayPlanner.Draft draft = draft("1,a,,7:00", "1,x,7:10,", "3,c,,8:00", "3,d,8:10,,9", "5,a,,9:00", "5,b,9:10,");
        assertThat(draft.plan().runs()).extracting(PlannedRun::number).containsExactly("5");
        assertThat(draft.problems())
                .extracting(Problem::toString)
                .containsExactly(
                        "t.csv:3: error: the line has no station 'x'; correct the name, or add it to a station's aliases",
                        "t.csv:5: error: d has no track '9'; train 3 can use I, 2");
    }

    @Test
    void aFeedsTrainRunsOverThePartOfItsWayThatTheLineHas() {
        byte[] table = "train,station,time\n1,x,6:50\n1,a,7:00\n1,b,7:10".getBytes(StandardCharsets.UTF_8);
        DayPlanner.Draft draft = DayPlanner.draft(
                RAILWAY, new Timetable(TimetableFile.read("t.csv", table).trips(), true), DAY);
        assertThat(calls(draft.plan().runs().get(0))).containsExactly("a 3 - 07:00", "b 3 07:10 -");
        assertThat(draft.problems())
                .singleElement()
                .hasToString("t.csv:2: warning: the line has no station 'x', so calls there are left out");
    }

    @Test
    void aFeedsTrainsOffTheLineAreCountedInOneWarning() {
        byte[] table = "train,station,time,days\n1,x,6:50\n1,a,7:00\n3,x,7:50\n3,a,8:00\n5,x,8:50,Sun\n5,a,9:00"
                .getBytes(StandardCharsets.UTF_8);
        Timetable feed = new Timetable(TimetableFile.read("t.csv", table).trips(), true);

        assertThat(DayPlanner.check(RAILWAY, feed, DAY))
                .filteredOn(problem -> problem.message().contains("fewer than two"))
                .singleElement()
                .hasToString(
                        "t.csv:2: warning: 3 trains have times at fewer than two stations of the line, so they are left out; the first is 1");
    }

    @Test
    void twoTrainsNamedOntoOneTrackDrawAWarning() {
        assertThat(draft("1,a,,7:00,3", "1,b,7:10,", "3,a,,7:02,3", "3,b,7:15,").problems())
                .singleElement()
                .asString()
                .contains("warning: trains 1 and 3 are both on track 3 of a");
    }
}
