package dc1520.server.print;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.server.report.NetworkDay;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class JourneyTest {
    private static List<Band> bands(NetworkDay day) {
        return SheetAxes.stack(
                CorridorPart.of(day.coverage(), day.railway().line().corridors()), 0, 300);
    }

    /** For each band, the rows of each stroke. */
    private static List<List<List<Integer>>> rows(String name, String number) {
        NetworkDay day = NetworkDay.on(name);
        Line line = day.railway().line();
        Journey journey = Journey.actual(day.run(number, Duration.ZERO), line);
        return bands(day).stream()
                .map(band -> journey.strokesIn(band).stream()
                        .map(stroke -> stroke.stream().map(Journey.Visit::row).toList())
                        .toList())
                .toList();
    }

    @Test
    void aTrainRoundARingLeavesTheSheetAtOneEndAndComesBackAtTheOther() {
        assertThat(rows("ring", "6002")).containsExactly(List.of(List.of(3, 2, 1, 0), List.of(3, 2)));
    }

    @Test
    void aTrainOnOneOfTwoParallelLinesIsDrawnOnThatLineAlone() {
        assertThat(rows("parallel-sections", "6003")).containsExactly(List.of(), List.of(List.of(0, 1)));
        assertThat(rows("parallel-sections", "6002")).containsExactly(List.of(List.of(1, 0)), List.of());
    }

    @Test
    void stationsAndHaltsStandByDistanceWhateverTheirKilometres() {
        Band broken = bands(NetworkDay.on("km-break")).get(0);
        Band halt = bands(NetworkDay.on("halt")).get(0);

        assertThat(broken.heights()).extracting(Math::round).containsExactly(0L, 167L, 300L);
        assertThat(halt.y(0, new StationId("h9"))).contains(135.0);
    }
}
