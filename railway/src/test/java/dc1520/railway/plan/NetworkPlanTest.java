package dc1520.railway.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkPlanTest {
    private static final Path LINES = Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines");

    private Railway railway;

    private PlannedRun run(String line, String number) {
        railway = LineFolder.read(LINES.resolve(line));
        DayPlanner.Draft draft = DayPlanner.draft(railway, railway.timetable(), LocalDate.of(2026, 3, 2));
        assertThat(draft.problems()).isEmpty();
        assertThat(draft.plan().runs()).allMatch(run -> run.fits(railway.line()));
        List<PlannedRun> runs = draft.plan().runs().stream()
                .filter(run -> run.number().equals(number))
                .toList();
        assertThat(runs).hasSize(1);
        return runs.get(0);
    }

    private static List<String> stations(PlannedRun run) {
        return run.calls().stream().map(call -> call.station().name()).toList();
    }

    private List<DirectedSection> way(PlannedRun run) {
        return IntStream.range(0, run.calls().size())
                .boxed()
                .flatMap(i -> run.sectionAfter(i, railway.line()).stream())
                .toList();
    }

    private LocalTime clock(Instant time) {
        return time.atZone(railway.line().timeZone()).toLocalTime();
    }

    @Test
    void aTrainGoesRoundARingAndOnAsOneRun() {
        PlannedRun run = run("ring", "6002");

        assertThat(stations(run)).containsExactly("a", "c", "b", "a", "c");
        assertThat(run.visit(3)).isEqualTo(1);
        assertThat(run.indexOf(new StationId("c"), 1)).hasValue(4);
    }

    @Test
    void theThirdSideOfATriangleIsNoReversal() {
        PlannedRun run = run("triangle", "6002");

        assertThat(stations(run)).containsExactly("y", "b", "c", "z");
        assertThat(way(run))
                .extracting(DirectedSection::direction)
                .containsExactly(Direction.EVEN, Direction.ODD, Direction.ODD);
    }

    @Test
    void aHaltChoosesBetweenParallelLinesAndOtherwiseTheShorterIsTaken() {
        assertThat(way(run("parallel-sections", "6003")).get(0).section().id().name())
                .isEqualTo("old");
        assertThat(way(run("parallel-sections", "6001")).get(0).section().id().name())
                .isEqualTo("a~c");
    }

    @Test
    void aStopAtAHaltBelongsToTheCallBeforeIt() {
        HaltCall stop = run("halt", "6001").first().halts().get(0);

        assertThat(stop.halt().name()).isEqualTo("h9");
        assertThat(List.of(clock(stop.arrival()), clock(stop.departure())))
                .containsExactly(LocalTime.of(8, 10), LocalTime.of(8, 11));
    }

    @Test
    void aPassIsTimedByDistanceWhereKilometresRestart() {
        // 10 km of 18, in 20 minutes.
        assertThat(clock(run("km-break", "6001").calls().get(1).time())).isEqualTo(LocalTime.of(8, 11, 7));
    }

    @Test
    void aPostIsPassedOnNoTrack() {
        PlannedCall post = run("junction-post", "6003").calls().get(1);

        assertThat(post.track()).isEmpty();
        assertThat(post.stop()).isFalse();
    }

    @Test
    void aTrainThatChangesItsNumberStaysOneRun() {
        PlannedRun run = run("new-number", "6002");

        assertThat(IntStream.range(0, run.calls().size()).mapToObj(run::numberAfter))
                .containsExactly("6002", "6003", "6003", "6003");
    }

    @Test
    void aTrainKeepsToItsRightTrackWhereASectionIsListedTheOtherWayRound() {
        PlannedRun run = run("km-falling", "6001");

        assertThat(way(run))
                .extracting(DirectedSection::direction)
                .containsExactly(Direction.ODD, Direction.EVEN, Direction.ODD);
        assertThat(run.calls().get(1).track()).isEqualTo("I");
    }
}
