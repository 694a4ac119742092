package dc1520.railway.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.line.LineTrack;
import dc1520.railway.timetable.TimetableFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemoTimetableTest {
    private static final long DAY = Duration.ofDays(1).toSeconds();
    private static final Railway DEMO = LineFolder.read(Path.of(System.getProperty("project.root"), "examples/demo"));
    private static final DayPlanner.Draft DRAFT = DayPlanner.draft(DEMO, DEMO.timetable(), LocalDate.of(2026, 3, 2));

    /** A train between two stations, in seconds. */
    private record Hop(String number, StationId from, StationId to, long left, long reached) {
        boolean meets(Hop other) {
            return Stream.of(-DAY, 0L, DAY)
                    .anyMatch(shift -> left <= other.reached + shift && other.left + shift <= reached);
        }
    }

    private static List<Hop> hops() {
        return DRAFT.plan().runs().stream()
                .flatMap(run -> IntStream.range(1, run.calls().size())
                        .mapToObj(i -> new Hop(
                                run.number(),
                                run.calls().get(i - 1).station(),
                                run.calls().get(i).station(),
                                run.calls().get(i - 1).time().getEpochSecond(),
                                run.calls().get(i).arrival().orElseThrow().getEpochSecond())))
                .toList();
    }

    @Test
    void everyTrainRunsInTheDirectionOfItsNumberWithATrackToItself() {
        assertThat(DRAFT.problems()).isEmpty();
        assertThat(DRAFT.plan().runs())
                .hasSizeGreaterThanOrEqualTo(60)
                .allMatch(run -> (Integer.parseInt(run.number()) % 2 == 1) == (run.startDirection() == Direction.ODD));
    }

    @Test
    void withoutItsTracksEveryTrainIsStillGivenOneAndPassengersAPlatform() throws IOException {
        String table = Files.readString(Path.of(System.getProperty("project.root"), "examples/demo/timetable.csv"));
        byte[] unnamed = table.replace(",track", ",ignored").getBytes(StandardCharsets.UTF_8);
        DayPlanner.Draft draft = DayPlanner.draft(
                DEMO, TimetableFile.read("t.csv", unnamed), DRAFT.plan().day());
        assertThat(draft.problems()).isEmpty();
        assertThat(draft.plan().runs().stream()
                        .filter(run -> run.category() == Category.PASSENGER || run.category() == Category.SUBURBAN)
                        .flatMap(run -> run.calls().stream())
                        .filter(PlannedCall::stop))
                .isNotEmpty()
                .allMatch(call -> DEMO.line()
                        .station(call.station())
                        .track(call.track())
                        .orElseThrow()
                        .platform());
    }

    @Test
    void someTrainIsMovingInEveryMinute() {
        Set<Long> minutes = new HashSet<>();
        for (Hop hop : hops()) {
            for (long second = hop.left(); second < hop.reached(); second += 60) {
                minutes.add(second % DAY / 60);
            }
        }
        assertThat(minutes).hasSize(24 * 60);
    }

    @Test
    void trainsNeverMeetOnSingleTrackOrShareASemiAutomaticSection() {
        List<Hop> all = hops();
        for (LineTrack track :
                DEMO.line().lineTracks().stream().filter(LineTrack::single).toList()) {
            Set<StationId> ends = Set.of(
                    track.low().orElseThrow().station(),
                    track.high().orElseThrow().station());
            List<Hop> hops = all.stream()
                    .filter(hop -> ends.equals(Set.of(hop.from(), hop.to())))
                    .toList();
            for (Hop hop : hops) {
                assertThat(hops.stream()
                                .filter(other -> track.block() == LineTrack.Block.SEMI_AUTOMATIC
                                        || !other.from().equals(hop.from()))
                                .filter(other -> !other.equals(hop) && other.meets(hop)))
                        .as("trains that meet %s", hop)
                        .isEmpty();
            }
        }
    }
}
