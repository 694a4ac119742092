package dc1520.field.safety;

import dc1520.field.safety.Violation.Kind;
import dc1520.railway.id.ObjectId;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** What one rule finds, look after look. A breach that lasts is reported only at the first. */
final class Findings {
    private record Breach(Kind kind, ObjectId place) {}

    private final Ground ground;
    private final Consumer<Violation> report;
    private Set<Breach> before = new HashSet<>();
    private Set<Breach> present = new HashSet<>();

    Findings(Ground ground, Consumer<Violation> report) {
        this.ground = ground;
        this.report = report;
    }

    void nextLook() {
        Set<Breach> spare = before;
        spare.clear();
        before = present;
        present = spare;
    }

    void add(Kind kind, ObjectId place, String detail) {
        Breach breach = new Breach(kind, place);
        if (present.add(breach) && !before.contains(breach)) {
            report.accept(new Violation(ground.now(), kind, place, detail));
        }
    }
}
