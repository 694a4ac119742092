package dc1520.server.train;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.graph.TypeTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** {@code (c) ≡≡ d}: three line tracks from a station that reports nothing. */
class TakenLineTracksTest {

    @Test
    void aTypedDepartureIsOnTheLineTrackThatShowsBusySoThatTrainsMayPassEachOther() {
        Playback line = onThreeTracks("semi-automatic").expecting("d", "IIIН");
        departs(line, "6001");
        line.play("60s").expecting("d", "IН");
        departs(line, "6003");

        line.play("200s d: IН-IП +IНП");

        assertThat(line.trains()).containsExactlyInAnyOrder("6003 d:IНП", "6001 c:IIIЧ1П");
    }

    @Test
    void trainsThatMayHavePassedEachOtherUnseenAreMarkedUncertain() {
        Playback line =
                onThreeTracks("automatic, blocks: 2").expecting("d", "IIIН").expecting("d", "IН");
        departs(line, "6001");
        line.play("60s");
        departs(line, "6003");

        line.play("200s d: +IIIН1П");

        assertThat(line.train("6001").head().name()).isEqualTo("IIIН1П");
        assertThat(List.of(line.train("6001"), line.train("6003"))).allMatch(Train::uncertain);
    }

    private static Playback onThreeTracks(String block) {
        String yaml = """
                format: 1
                name: Test
                timeZone: Europe/Moscow
                areas: [{id: west, stations: [c, d]}]
                stations:
                  - {id: c, km: 0, template: terminus, tracks: 3, equipped: false}
                  - {id: d, km: 8, template: terminus, tracks: 3}
                sections:
                  - {from: c, to: d, tracks: 3, block: %s}
                """.formatted(block);
        return new Playback(LineFolder.read(Map.of("line.yaml", yaml)), Set.of())
                .restartingAlways()
                .plan("6001", 60, "c/III d/III")
                .plan("6003", 120, "c/I d/I")
                .play("60s");
    }

    private static void departs(Playback line, String number) {
        StationId at = new StationId("c");
        line.giveAt(
                at,
                new TypeTime(
                        Playback.DISPATCHER,
                        Optional.of(new RunId("2026-03-02/" + number)),
                        "",
                        at,
                        Optional.empty(),
                        TypeTime.Event.DEPARTURE,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()));
    }
}
