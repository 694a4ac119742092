package dc1520.server.report;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.Direction;
import dc1520.railway.plan.HaltCall;
import dc1520.server.graph.ExecutedCall;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NetworkReportsTest {
    private static List<List<String>> cells(TrainReport report, TrainRecord run, int table) {
        report.add(run);
        return report.tables().get(table).rows().stream()
                .map(row -> row.cells().stream()
                        .map(cell -> cell.map(String::valueOf).orElse(""))
                        .toList())
                .toList();
    }

    /** The plan has 10 minutes to the halt, one there and 11 on. */
    @Test
    void aHaltKeepsItsStandAndTheLostTimeIsSharedOverTheRunning() {
        NetworkDay day = NetworkDay.on("halt");

        HaltCall stop = day.run("6001", Duration.ofSeconds(126)).haltsAfter(0).get(0);

        assertThat(List.of(stop.arrival(), stop.departure())).containsExactly(day.at("08:11"), day.at("08:12"));
    }

    @Test
    void theExecutedGraphListsAHaltAsEstimated() {
        NetworkDay day = NetworkDay.on("halt");

        assertThat(cells(new ExecutedGraphReport(day.coverage()), day.run("6001", Duration.ZERO), 0))
                .extracting(row -> row.get(1) + " " + row.get(8))
                .containsExactly("a INDICATED", "Halt 9 km ESTIMATED", "c INDICATED");
    }

    @Test
    void trainKilometresAreThoseRunWhereTheCountRestartsOrFalls() {
        NetworkDay day = NetworkDay.on("km-falling");

        assertThat(cells(new SpeedReport(day.coverage()), day.run("6001", Duration.ZERO), 1))
                .extracting(row -> row.get(0) + " " + row.get(2))
                .containsExactly(Direction.ODD + " 20.0", Direction.EVEN + " 10.0");
    }

    @Test
    void aSecondCallAtAStationIsJudgedAgainstItsOwnPlannedTime() {
        TrainRecord run = NetworkDay.on("ring").run("6002", Duration.ofMinutes(2));

        assertThat(run.rows())
                .extracting(row -> run.deviation(row).orElseThrow())
                .containsExactly(0L, 2L, 2L, 2L, 2L);
    }

    @Test
    void aPlannedChangeOfNumberShowsBeforeTheTrainHasRun() {
        TrainRecord run = TrainRecord.notRun(
                NetworkDay.on("new-number").run("6002", Duration.ZERO).plan().orElseThrow());

        assertThat(List.of(run.numberAt(0), run.numberAt(1), run.numberAt(2))).containsExactly("6002", "6003", "6003");
    }

    @Test
    void aTypedTimeIsMarkedInTheExecutedGraph() {
        NetworkDay day = NetworkDay.on("km-break");
        TrainRecord run = day.run("6001", Duration.ZERO);
        ExecutedCall last = run.rows().get(2);
        ExecutedCall typed = new ExecutedCall(
                last.call(),
                0,
                last.category(),
                false,
                false,
                Optional.empty(),
                Optional.of(new ExecutedCall.Typed("duty", day.at("08:21"))),
                Optional.empty(),
                Optional.empty());

        assertThat(cells(
                        new ExecutedGraphReport(day.coverage()),
                        new TrainRecord(run.id(), run.plan(), List.of(run.rows().get(1), typed)),
                        0))
                .extracting(row -> row.get(8))
                .containsExactly("INDICATED", "TYPED");
    }
}
