package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.alarm.Alarm;
import dc1520.server.core.Output;
import dc1520.server.routing.Policy;
import dc1520.server.train.Train;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of network, place and equipment works from the line's files to the executed graph. */
class SmallLinesTest {
    private static final Path LINES = Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines");

    static List<String> lines() throws IOException {
        try (Stream<Path> folders = Files.list(LINES)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("lines")
    void everyTrainArrivesWithEveryRowRightAndNoAlarm(String name) {
        assertThat(LineFolder.check(LINES.resolve(name))).noneMatch(problem -> problem.isError());
        Railway railway = LineFolder.read(LINES.resolve(name));
        DayPlan plan = DayPlanner.plan(railway, LocalDate.of(2026, 3, 2));
        List<Object> alarms = new ArrayList<>();

        SimulatedDay day = SimulatedDay.run(
                railway,
                plan,
                FieldOptions.UNTROUBLED,
                Policy.TIMETABLE,
                (area, now, input, outputs) -> outputs.stream()
                        .filter(output -> output instanceof Output.Show show && show.view() instanceof Alarm)
                        .forEach(alarms::add));

        int calls = plan.runs().stream().mapToInt(run -> run.calls().size()).sum();
        assertThat(plan.runs()).hasSameSizeAs(railway.timetable().trips()).isNotEmpty();
        assertThat(day.findings()).isEmpty();
        assertThat(day.truth()).hasSize(calls);
        assertThat(day.summary().executedGraph()).isEqualTo(new Agreement(calls, calls, 0, 0, 0));
        assertThat(alarms).isEmpty();
    }

    /** A start is remembered for six hours, and the first train's return is later than its start. */
    @Test
    void aRunThatCameBackToItsFirstStationIsNotStartedAgainSixHoursOn() throws IOException {
        Railway ring = LineFolder.read(
                Map.of("line.yaml", Files.readString(LINES.resolve("ring/line.yaml")), "timetable.csv", """
                train,station,arrival,departure,track
                6001,a,,0:10,2
                6001,b,0:20,0:21,
                6001,c,0:31,0:32,
                6001,a,0:42,,
                6003,a,,6:15,2
                6003,b,6:25,,
                6005,a,,6:30,2
                6005,b,6:40,,
                """));
        List<Output> doubted = new ArrayList<>();

        SimulatedDay day = SimulatedDay.run(
                ring,
                DayPlanner.plan(ring, LocalDate.of(2026, 3, 2)),
                FieldOptions.UNTROUBLED,
                Policy.TIMETABLE,
                (area, now, input, outputs) -> outputs.stream()
                        .filter(output -> output instanceof Output.Show show
                                && show.view() instanceof Train train
                                && train.uncertain())
                        .forEach(doubted::add));

        assertThat(day.summary().executedGraph()).isEqualTo(new Agreement(8, 8, 0, 0, 0));
        assertThat(doubted).isEmpty();
    }
}
