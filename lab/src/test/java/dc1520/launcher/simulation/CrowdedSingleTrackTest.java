package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.routing.Policy;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code (a) ── (b) ── c ╌╌ (d) ╌╌ (e) ╌╌ (f)}: one equipped loop, which duty officers send queues of trains to. */
class CrowdedSingleTrackTest {
    private static final String LINE = """
            format: 1
            name: Test
            timeZone: Europe/Riga
            stations:
              - {id: a, km: 0, template: terminus, tracks: 3, equipped: false}
              - {id: b, km: 10, template: passing-loop, equipped: false}
              - {id: c, km: 20, template: passing-loop}
              - {id: d, km: 30, template: passing-loop, equipped: false}
              - {id: e, km: 40, template: passing-loop, equipped: false}
              - {id: f, km: 50, template: terminus, tracks: 3, equipped: false}
            sections:
              - {from: a, to: b}
              - {from: b, to: c}
              - {from: c, to: d, block: semi-automatic, halts: [{id: h, km: 24}]}
              - {from: d, to: e, block: semi-automatic}
              - {from: e, to: f, block: semi-automatic}
            """;

    /** The first and last station of each train. They start four minutes apart. */
    private static final String TRAINS = "ba fb eb da bd bd be ea bc fc fe fb da dc";

    @ParameterizedTest
    @ValueSource(longs = {3, 19, 30})
    void aQueueOutsideALoopNeitherTakesNorClaimsTheTrackThatIsKeptForTheOtherDirection(long seed) {
        Railway railway = LineFolder.read(Map.of("line.yaml", LINE, "timetable.csv", timetable()));
        DayPlan plan = DayPlanner.plan(railway, LocalDate.of(2026, 3, 2));

        SimulatedDay day = SimulatedDay.run(
                railway,
                plan,
                new FieldOptions(seed, false, true),
                Policy.TIMETABLE,
                (area, now, input, outputs) -> {});

        assertThat(plan.runs()).hasSize(14);
        assertThat(day.findings()).isEmpty();
    }

    private static String timetable() {
        StringBuilder csv = new StringBuilder("train,station,arrival,departure\n");
        String[] trains = TRAINS.split(" ");
        for (int i = 0; i < trains.length; i++) {
            LocalTime leaves = LocalTime.of(8, 0).plusMinutes(4L * i);
            csv.append("%d,%s,,%s\n".formatted(6001 + i, trains[i].charAt(0), leaves));
            csv.append("%d,%s,%s,\n".formatted(6001 + i, trains[i].charAt(1), leaves.plusMinutes(45)));
        }
        return csv.toString();
    }
}
