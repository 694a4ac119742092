package dc1520.server.report;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.Direction;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.planchange.internal.RevisedRun;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CancellationTablesTest {
    private static final List<PlannedRun> RUNS = SmallDay.PLAN.runs();

    private final List<ReportTable> tables = new CancellationTables(
                    SmallDay.wholeLine(SmallDay.DAY),
                    List.of(
                            SmallDay.endedAtB(RUNS.get(0)),
                            SmallDay.cancelled(RUNS.get(1)),
                            SmallDay.cancelled(RUNS.get(2)),
                            SmallDay.changed(RUNS.get(3), RUNS.get(3))))
            .tables();

    @Test
    void trainsAreCountedByCategoryAsCancelledWhollyOrInPart() {
        assertThat(rows(0, 3)).containsExactly("SUBURBAN 1 1", "FREIGHT 1 0", "- 2 1");
    }

    @Test
    void eachIsListedWithThePartThatItLostAndTheReason() {
        assertThat(rows(1, 5))
                .containsExactly(
                        "6001 SUBURBAN PART Бор Вілія",
                        "2002 FREIGHT WHOLE Вілія Анна",
                        "6005 SUBURBAN WHOLE Анна Вілія");
        assertThat(rows(1, 8).get(0)).endsWith(SmallDay.TYPED + " petrenko");
    }

    @Test
    void aTrainThatIsRaisedAndGoesOnIsLateAndNotCancelled() {
        PlannedRun published = RUNS.get(0);
        PlannedRun onward =
                published.over(published.calls().subList(1, 3)).startingAs(new RunId("raised"), "6001", Direction.ODD);
        RevisedRun ended = SmallDay.endedAtB(published);
        List<RevisedRun> runs = List.of(
                new RevisedRun(
                        2,
                        false,
                        ended.plan(),
                        ended.published(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(onward.id()),
                        ended.changes()),
                new RevisedRun(
                        1,
                        false,
                        onward,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        List.of()));

        assertThat(new CancellationTables(SmallDay.wholeLine(SmallDay.DAY), runs).tables())
                .isEmpty();
        assertThat(new RaisedRuns(runs).measures()).isEqualTo(Map.of(onward.id(), published));
    }

    private List<String> rows(int table, int columns) {
        return tables.get(table).rows().stream()
                .map(row -> row.cells().stream()
                        .limit(columns)
                        .map(cell -> cell.map(Object::toString).orElse("-"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
