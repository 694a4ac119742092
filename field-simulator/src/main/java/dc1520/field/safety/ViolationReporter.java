package dc1520.field.safety;

import dc1520.field.safety.Violation.Kind;
import dc1520.railway.id.ObjectId;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Reports the violations that one rule finds. One that lasts over several checks is reported only at the first. */
final class ViolationReporter {
    private record Breach(Kind kind, ObjectId place) {}

    private final PhysicalState physical;
    private final Consumer<Violation> report;
    private Set<Breach> before = new HashSet<>();
    private Set<Breach> present = new HashSet<>();

    ViolationReporter(PhysicalState physical, Consumer<Violation> report) {
        this.physical = physical;
        this.report = report;
    }

    void nextCheck() {
        Set<Breach> spare = before;
        spare.clear();
        before = present;
        present = spare;
    }

    void add(Kind kind, ObjectId place, String detail) {
        Breach breach = new Breach(kind, place);
        if (present.add(breach) && !before.contains(breach)) {
            report.accept(new Violation(physical.now(), kind, place, detail));
        }
    }
}
