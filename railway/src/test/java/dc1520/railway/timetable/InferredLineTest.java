package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.NewLine;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Corridor;
import dc1520.railway.line.Halt;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.Station;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lines made with {@code --tracks auto}. */
class InferredLineTest {
    private static final LocalDate DAY = LocalDate.of(2024, 6, 4);

    private final SampleFeed feed = new SampleFeed()
            .station("A", 0, 0)
            .station("B", 10, 0)
            .station("C", 20, 0)
            .station("D", 30, 0);
    private final List<String> guesses = new ArrayList<>();

    @TempDir
    private Path folder;

    private Railway infer() throws IOException {
        return infer(feed.zip(folder));
    }

    private Railway infer(Path source) {
        return NewLine.inferred(LocatedFeed.read(source, List.of(), List.of()), folder.resolve("line"), guesses::add);
    }

    /** Each line section as "A b c D": stations in capitals, halts in small letters, and " x2" for double track. */
    private static List<String> sections(Railway railway) {
        return railway.line().network().sections().stream()
                .map(section -> railway.line()
                                .station(section.from().orElseThrow())
                                .name() + " "
                        + section.halts().stream().map(halt -> halt.id() + " ").collect(Collectors.joining())
                        + railway.line().station(section.to().orElseThrow()).name()
                        + (section.tracks().size() > 1 ? " x" + section.tracks().size() : ""))
                .toList();
    }

    /** Those of a line whose timetable has no finding. */
    private List<String> sections() throws IOException {
        Railway railway = infer();
        assertThat(DayPlanner.check(railway)).isEmpty();
        return sections(railway);
    }

    private static int tracks(Railway railway, String station) {
        return railway.line().station(new StationId(station)).tracks().size();
    }

    @Test
    void stopsWhereNothingHappensAreHaltsAndAnExpressMakesNoSection() throws IOException {
        feed.train("1", "A 7:00", "B 7:10", "C 7:20", "D 7:30").train("2", "D 8:00", "A 8:20");
        assertThat(sections()).containsExactly("A b c D");
        assertThat(guesses).anyMatch(guess -> guess.startsWith("Stops: 2 halts, and 2 stations"));
    }

    @Test
    void anExpressFollowsAWindingLine() throws IOException {
        feed.station("E", 8, 12).station("F", 15, 16).station("G", 22, 12);
        feed.train("1", "A 7:00", "E 7:14", "F 7:22", "G 7:30", "D 7:44").train("3", "A 9:00", "D 9:32");
        assertThat(sections()).containsExactly("A e f g D");
    }

    @Test
    void aMuchQuickerTrainHasALineOfItsOwn() throws IOException {
        feed.station("E", 8, 12).station("F", 15, 16).station("G", 22, 12);
        feed.train("1", "A 7:00", "E 7:14", "F 7:22", "G 7:30", "D 7:44").train("3", "A 9:00", "D 9:18");
        assertThat(sections()).containsExactly("A e f g D", "A D");
    }

    @Test
    void trainsThatSkipAlternateStopsShareOneLine() throws IOException {
        feed.station("E", 40, 1).station("F", 50, -1).station("G", 60, 0);
        feed.train("1", "A 7:00", "C 7:15", "E 7:30", "G 7:45");
        feed.train("3", "A 8:00", "B 8:08", "D 8:23", "F 8:38", "G 8:46");
        assertThat(sections()).containsExactly("A b c d e f G");
    }

    @Test
    void parallelLinesStayApartAndEachTrainKeepsToItsOwn() throws IOException {
        feed.station("P", 18, 4).station("Q", 22, -4).station("Z", 40, 0);
        feed.train("1", "A 7:00", "B 7:10", "P 7:20", "D 7:30", "Z 7:40");
        feed.train("3", "A 8:00", "B 8:10", "Q 8:20", "D 8:30", "Z 8:40");
        assertThat(sections()).containsExactlyInAnyOrder("A B", "B p D", "B q D", "D Z");
    }

    // A ── B ── C ── D
    //       ╰─E─╯, with F beyond E
    @Test
    void aFlatTriangleIsKnownByTheTrainsThatRunThroughItsCorners() throws IOException {
        feed.station("E", 15, 2).station("F", 15, 12);
        feed.train("1", "A 7:00", "B 7:10", "C 7:20", "D 7:30");
        feed.train("3", "A 8:00", "B 8:10", "E 8:15", "F 8:25").train("5", "D 9:00", "C 9:10", "E 9:15", "F 9:25");
        assertThat(sections()).hasSize(6).contains("B C", "B E", "C E");
    }

    @Test
    void aRingOfThreeStopsIsClosed() throws IOException {
        feed.station("E", 5, 8).train("1", "A 7:00", "B 7:10", "E 7:20", "A 7:30");
        assertThat(sections()).containsExactly("A B", "B e A");
    }

    @Test
    void anExpressOnARingIsPlannedTheShortWayRoundThoughMoreStationsLieOnIt() throws IOException {
        feed.station("E", 15, 40).train("1", "A 7:00", "B 7:10", "C 7:20", "D 7:30", "E 8:10", "A 8:50");
        feed.train("3", "B 10:00", "C 10:10").train("5", "A 11:00", "D 11:25").train("7", "C 12:00", "D 12:10");
        assertThat(DayPlanner.plan(infer(), DAY).runs())
                .filteredOn(run -> run.number().equals("5"))
                .singleElement()
                .satisfies(run -> assertThat(run.calls())
                        .map(call -> call.station().name())
                        .containsExactly("a", "b", "c", "d"));
    }

    @Test
    void aTrainThatTurnsBackReversesAtAStation() throws IOException {
        feed.train("1", "A 7:00", "B 7:10", "C 7:20", "A 7:40").train("3", "A 9:00", "B 9:10", "C 9:20", "D 9:30");
        Railway railway = infer();
        assertThat(sections(railway)).containsExactly("A b C", "C D");
        assertThat(DayPlanner.check(railway))
                .map(Problem::message)
                .singleElement()
                .asString()
                .contains("reverses at C");
        assertThat(guesses).anyMatch(guess -> guess.startsWith("Reversals: 1, at C."));
    }

    @Test
    void separateLinesAreAllKept() throws IOException {
        feed.train("1", "A 7:00", "B 7:10").train("3", "C 7:00", "D 7:10");
        assertThat(sections()).containsExactly("A B", "C D");
        assertThat(guesses.get(0)).startsWith("Shape: 2 separate networks");
    }

    @Test
    void trainsThatMeetAtAStopMakeItAStationOnSingleTrack() throws IOException {
        feed.train("1", "A 7:00", "B 7:10", "C 7:20", "D 7:30").train("2", "D 6:50", "C 7:00", "B 7:10", "A 7:20");
        assertThat(sections()).containsExactly("A B", "B c D");
    }

    @Test
    void trainsThatMeetBetweenStopsNeedDoubleTrackThere() throws IOException {
        feed.train("1", "A 7:00", "B 7:10", "C 7:20", "D 7:30").train("2", "D 6:45", "C 6:55", "B 7:05", "A 7:15");
        assertThat(sections()).containsExactly("A B x2", "B c D");
    }

    @Test
    void trainsOfDifferentDaysDoNotMeetButANightTrainMeetsTheMornings() throws IOException {
        feed.add("calendar.txt", "work,1,1,1,1,1,0,0,20240101,20241231", "rest,0,0,0,0,0,1,1,20240101,20241231");
        feed.trip("rail,work", "1", "A 7:00", "B 7:10").trip("rail,rest", "2", "B 7:00", "A 7:10");
        feed.train("3", "C 23:55", "D 24:15").train("4", "D 0:00", "C 0:20");
        assertThat(sections()).containsExactly("A B", "C D x2");
    }

    @Test
    void anOvertakenTrainGetsALoop() throws IOException {
        feed.train("1", "A 7:00", "B 7:15", "C 7:30").train("3", "A 7:07", "C 7:22");
        Railway railway = infer();
        assertThat(sections(railway)).containsExactly("A B", "B C");
        assertThat(tracks(railway, "b")).isEqualTo(3);
    }

    @Test
    void aTrainThatIsListedTwiceWithOtherStopsOvertakesNothing() throws IOException {
        feed.train("1", "A 7:00", "B 7:09", "C 7:21", "D 7:30").train("3", "A 7:00", "D 7:30");
        assertThat(sections()).containsExactly("A b c D");
    }

    @Test
    void stopsAFewHundredMetresApartFitAndAnyMoveIsTold() throws IOException {
        feed.station("E", 0.7, 0).station("F", 1, 0).station("G", 1.3, 0).station("H", 1.6, 0);
        feed.train("1", "A 7:00", "E 7:02", "F 7:03", "G 7:04", "H 7:05").train("3", "E 8:00", "F 8:01", "G 8:02");
        Railway railway = infer();
        assertThat(sections(railway)).containsExactly("A E", "E f G", "G H");
        assertThat(railway.line().network().halts()).map(Halt::ordinate).containsExactly(1000.0);
        assertThat(guesses).contains("Moved apart, to make room for tracks and points: G – H.");
    }

    @Test
    void corridorsLeadOutFromTheHubWhereKilometresBegin() throws IOException {
        feed.station("E", -8, 1).station("F", 18, 7);
        feed.train("2", "D 7:00", "C 7:10", "B 7:20", "A 7:30").train("4", "E 8:00", "A 8:10");
        feed.train("6", "F 9:00", "B 9:10", "A 9:20");
        Railway railway = infer();
        assertThat(railway.line().corridors()).map(Corridor::name).containsExactly("A — D", "A — F", "A — E");
        assertThat(railway.line().stations())
                .map(Station::ordinate)
                .containsExactly(0.0, 10_000.0, 30_000.0, 20_630.0, 8_060.0);
    }

    @Test
    void caltrainIsDoubleTrackToSanJoseAndSingleBeyond() {
        Railway railway = infer(SampleFeed.caltrain());
        assertThat(DayPlanner.check(railway)).isEmpty();
        assertThat(railway.line().stations().size()
                        + railway.line().network().halts().size())
                .isEqualTo(31);
        List<LineSection> sections = railway.line().network().sections();
        assertThat(sections.stream().mapToDouble(LineSection::length).sum()).isBetween(123_000.0, 126_000.0);
        assertThat(sections.get(0).tracks()).hasSize(2);
        assertThat(sections.get(sections.size() - 1).tracks()).hasSize(1);
    }
}
