package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FirstTrainTest {
    @Test
    void aRunThatIsDueInTheVerySecondOfTheStartGetsItsNumber() {
        Railway railway = LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: Two termini
                timeZone: UTC
                stations:
                  - {id: west, km: 0, template: terminus}
                  - {id: east, km: 9, template: terminus}
                sections:
                  - {from: west, to: east, tracks: 1}
                """, "timetable.csv", """
                train,station,arrival,departure,track
                6301,west,,06:45,2
                6301,east,06:55,,
                6303,west,,07:00,2
                6303,east,07:10,,
                """));
        Instant start = Instant.parse("2026-03-02T06:45:00Z");
        Field field = Field.create(railway, start, FieldOptions.UNTROUBLED);
        Simulation simulation = new Simulation(railway, field, (area, now, input, outputs) -> {});
        simulation.load(DayPlanner.plan(railway, LocalDate.of(2026, 3, 2)));

        simulation.runUntil(start.plus(Duration.ofMinutes(3)));

        assertThat(simulation
                        .core(new AreaId("main"))
                        .capability(Describer.class)
                        .trains())
                .extracting(Train::number)
                .containsExactly("6301");
    }
}
