package dc1520.server.report;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.plan.PlannedRun;
import java.util.List;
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

    private List<String> rows(int table, int columns) {
        return tables.get(table).rows().stream()
                .map(row -> row.cells().stream()
                        .limit(columns)
                        .map(cell -> cell.map(Object::toString).orElse("-"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
