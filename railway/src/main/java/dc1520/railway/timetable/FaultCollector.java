package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Collects the faults of a file and throws them together, so that its author sees many in one run. */
final class FaultCollector {
    private static final int MOST_REPORTED = 20;

    private final List<Problem> problems = new ArrayList<>();

    void attempt(Runnable step) {
        try {
            step.run();
        } catch (BadInput fault) {
            problems.addAll(fault.problems());
            if (problems.size() >= MOST_REPORTED) {
                throwIfAny();
            }
        }
    }

    void throwIfAny() {
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
    }

    static <T> void forEach(Iterable<T> items, Consumer<T> step) {
        FaultCollector faults = new FaultCollector();
        items.forEach(item -> faults.attempt(() -> step.accept(item)));
        faults.throwIfAny();
    }

    static void forEach(Table table, Consumer<Row> step) {
        FaultCollector faults = new FaultCollector();
        table.forEach(row -> faults.attempt(() -> step.accept(row)));
        faults.throwIfAny();
    }
}
