package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.routing.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The field and the core together on every arrangement of route signals, with trains that name each part. */
class DividedTracksTest {
    private static final Path LINE =
            Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines/divided-track");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{signal: НМ, at: 0}; {signal: ЧМ, at: 0}",
                "{signal: НМ, at: -10}; {signal: ЧМ, at: 10}",
                "{signal: ЧМ, at: -30}; {signal: НМ, at: 30}",
                "{signal: НМ, at: 0}"
            })
    void everyTrainIsRecordedOnItsPartWithNoAlarm(String signals) throws IOException {
        String timetable = Files.readString(LINE.resolve("timetable.csv"));
        Railway railway = LineFolder.read(Map.of(
                "line.yaml",
                Files.readString(LINE.resolve("line.yaml")),
                "stations/b.yaml",
                Files.readString(LINE.resolve("stations/b.yaml"))
                        .replace(
                                "{signal: НМ, at: 0}\n      - {signal: ЧМ, at: 0}",
                                signals.replace("; ", "\n      - ")),
                "timetable.csv",
                signals.contains("ЧМ") ? timetable : timetable.replace("8:42,IБ", "8:42,IА")));
        AlarmLog alarms = new AlarmLog(railway.line());

        SimulatedDay day = SimulatedDay.run(
                railway,
                DayPlanner.plan(railway, LocalDate.of(2026, 3, 2)),
                FieldOptions.UNTROUBLED,
                Policy.TIMETABLE,
                alarms);

        assertThat(day.findings()).isEmpty();
        assertThat(alarms.raised()).isEmpty();
        assertThat(day.executed())
                .filteredOn(row -> row.call().station().name().equals("b"))
                .extracting(row -> row.call().track())
                .containsExactly("IА", signals.contains("ЧМ") ? "IБ" : "IА", "IБ", "IА");
    }
}
