package dc1520.field.safety;

import dc1520.field.Field;
import dc1520.field.train.TrainPosition;
import dc1520.railway.line.Line;
import java.util.ArrayList;
import java.util.List;

/** Judges a field after every step of its trains. It changes nothing. */
public final class SafetyMonitor {
    private final Ground ground;
    private final List<Violation> violations = new ArrayList<>();
    private final Collisions collisions;
    private final PointsUnderTrains points;
    private final ProceedAspects aspects;

    SafetyMonitor(Line line, Ground ground) {
        this.ground = ground;
        collisions = new Collisions(line.graph(), new Findings(ground, violations::add));
        points = new PointsUnderTrains(line.graph(), ground, violations::add);
        aspects = new ProceedAspects(line, ground, new Findings(ground, violations::add));
    }

    /** Starts watching, for as long as the field runs. */
    public static SafetyMonitor watch(Field field) {
        SafetyMonitor monitor = new SafetyMonitor(field.railway().line(), new FieldGround(field));
        field.observe(stepped -> monitor.look());
        return monitor;
    }

    /** Oldest first. */
    public List<Violation> violations() {
        return List.copyOf(violations);
    }

    void look() {
        List<TrainPosition> trains = ground.trains();
        collisions.judge(trains);
        points.judge(trains);
        aspects.judge(trains);
    }
}
