package dc1520.railway.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.plan.internal.DeadlockSearch;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeadlockSearchTest {

    private static final String RING = """
            stations:
              - {id: a, km: 0, template: passing-loop}
              - {id: b, km: 10, template: passing-loop}
              - {id: c, km: 20, template: passing-loop}
            sections:
              - {from: a, to: b, blocks: 1}
              - {from: b, to: c, blocks: 1}
              - {from: c, to: a, km: [20, 30], blocks: 2}
            """;

    private final Railway railway = LineFolder.read(Map.of("line.yaml", "format: 1\nname: T\ntimeZone: UTC\n" + RING));
    private final RunRoutes routes = new RunRoutes(railway);
    private final DeadlockSearch search = new DeadlockSearch(routes);

    @Test
    void twoTrainsThatComeToALoopFromBothSidesCrossThere() {
        assertThat(search.stuck(List.of(coming("1", "abc"), coming("2", "cba"))))
                .isEmpty();
    }

    @Test
    void aTrainOutsideAStationThatOpposingTrainsFillIsStuckWithThem() {
        List<DeadlockSearch.Position> trains = List.of(
                coming("1", "abc"), standing("2", "ba", "I"), standing("4", "ba", "2"), standing("6", "ca", "I"));

        assertThat(search.stuck(trains)).extracting(RunId::text).containsExactly("1", "2", "4");
    }

    @Test
    void aTrainCannotPassTheOneAheadOfItOnTheLine() {
        List<DeadlockSearch.Position> trains = List.of(coming("1", "abc"), coming("3", "abc"));

        assertThat(search.canEndWithout(trains, Set.of(), new RunId("3"), new RunId("1")))
                .isFalse();
        assertThat(search.canEndWithout(trains, Set.of(), new RunId("1"), new RunId("3")))
                .isTrue();
    }

    @Test
    void aRingIsLockedOnlyWhenEveryTrackAndBlockIsTaken() {
        List<DeadlockSearch.Position> trains = new ArrayList<>();
        for (String way : List.of("abca", "bcab", "cabc")) {
            trains.addAll(List.of(standing(way + 1, way, "I"), standing(way + 2, way, "2"), coming(way, way)));
        }

        assertThat(search.stuck(trains)).isEmpty();
        trains.add(coming("second from c", "cabc"));
        assertThat(search.stuck(trains)).hasSize(10);
    }

    @Test
    void trainsCannotCrossAtALoopWithATrackToAvoid() {
        SectionId closed = railway.line()
                .station(new StationId("b"))
                .track("2")
                .orElseThrow()
                .section();

        assertThat(search.stuck(List.of(coming("1", "abc"), coming("2", "cba")), Set.of(closed)))
                .hasSize(2);
    }

    /** On the line between the first two stations of its way. */
    private DeadlockSearch.Position coming(String id, String way) {
        RunCall call = new RunCall(run(id, way), 1);
        DirectedSection section = call.sectionBefore(railway.line()).orElseThrow();
        LineEndId end =
                section.section().tracks().get(0).finish(section.direction()).orElseThrow();
        return new DeadlockSearch.Position(call, railway.line().end(end).entry().orElseThrow());
    }

    private DeadlockSearch.Position standing(String id, String way, String track) {
        RunCall call = new RunCall(run(id, way), 0);
        SectionId section = railway.line()
                .station(call.station())
                .track(track)
                .orElseThrow()
                .section();
        return new DeadlockSearch.Position(
                call, routes.signalAfter(section, call.leaving(railway.line())).orElseThrow());
    }

    private static PlannedRun run(String id, String way) {
        Optional<Instant> time = Optional.of(Instant.EPOCH);
        List<PlannedCall> calls = way.chars()
                .mapToObj(letter -> new PlannedCall(new StationId(Character.toString(letter)), "I", time, time, true))
                .toList();
        return new PlannedRun(new RunId(id), id, Category.SUBURBAN, Direction.ODD, 200, 100, calls);
    }
}
