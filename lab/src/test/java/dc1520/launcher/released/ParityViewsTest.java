package dc1520.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.id.Parity;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Station;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.track.Heading;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On a released line the deprecated views keep their meaning: odd is toward rising kilometres, everywhere. */
@SuppressWarnings("deprecation")
class ParityViewsTest {
    private static Parity toward(double from, double to) {
        return from < to ? Parity.ODD : Parity.EVEN;
    }

    private static Parity byKilometres(Line line, Heading heading) {
        return toward(
                line.graph().node(heading.behind()).ordinate(),
                line.graph().node(heading.ahead()).ordinate());
    }

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void signalsRoutesLineEndsAndRunsAreOddTowardRisingKilometres(Release release) {
        Railway railway = release.line("day-1");
        Line line = railway.line();

        for (Station station : line.stations()) {
            assertThat(station.signals()).allMatch(signal -> signal.parity() == byKilometres(line, signal.beyond()));
            for (LineEnd end : station.ends()) {
                LineTrack track = line.lineTrackOf(end.id()).orElseThrow();
                assertThat(end.departing()).isEqualTo(byKilometres(line, end.outward()));
                assertThat(track.start(end.departing())).contains(end.id());
                assertThat(track.blocksFor(end.departing()))
                        .startsWith(end.outward().section());
            }
        }
        assertThat(railway.routes().all())
                .allMatch(route ->
                        route.parity() == byKilometres(line, route.path().get(0)));
        assertThat(DayPlanner.plan(railway, DayPlanner.nearestDay(railway, LocalDate.of(2026, 3, 2)))
                        .runs())
                .isNotEmpty()
                .allMatch(run -> run.parity()
                        == toward(
                                line.station(run.first().station()).ordinate(),
                                line.station(run.last().station()).ordinate()));
    }
}
