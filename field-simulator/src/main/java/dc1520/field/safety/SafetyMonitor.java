package dc1520.field.safety;

import dc1520.field.Field;
import dc1520.field.train.TrainPosition;
import dc1520.railway.line.Line;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks a field for collisions, wrong points and unsafe aspects after every step of its trains. It changes nothing.
 */
public final class SafetyMonitor {
    private final PhysicalState physical;
    private final List<Violation> violations = new ArrayList<>();
    private final CollisionRule collisions;
    private final PointsUnderTrainsRule points;
    private final ProceedAspectRule aspects;

    SafetyMonitor(Line line, PhysicalState physical) {
        this.physical = physical;
        collisions = new CollisionRule(line.graph(), new ViolationReporter(physical, violations::add));
        points = new PointsUnderTrainsRule(line.graph(), physical, violations::add);
        aspects = new ProceedAspectRule(line, physical, new ViolationReporter(physical, violations::add));
    }

    /** Starts watching, for as long as the field runs. */
    public static SafetyMonitor watch(Field field) {
        SafetyMonitor monitor = new SafetyMonitor(field.railway().line(), new FieldPhysicalState(field));
        field.observe(stepped -> monitor.look());
        return monitor;
    }

    /** Oldest first. */
    public List<Violation> violations() {
        return List.copyOf(violations);
    }

    void look() {
        List<TrainPosition> trains = physical.trains();
        collisions.judge(trains);
        points.judge(trains);
        aspects.judge(trains);
    }
}
