package dc1520.field.safety;

import dc1520.field.train.TrainPosition;
import dc1520.railway.id.PointId;
import dc1520.railway.plan.RunId;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import dc1520.railway.track.TrackGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Checks that every turnout under a train lies for the rails that the train is on. */
final class PointsUnderTrainsRule {
    private record Wheels(RunId run, int node) {}

    private final TrackGraph graph;
    private final PhysicalState physical;
    private final Consumer<Violation> report;

    /** Whether each turnout that was under a train at the last check lay right. */
    private Map<Wheels, Boolean> before = Map.of();

    PointsUnderTrainsRule(TrackGraph graph, PhysicalState physical, Consumer<Violation> report) {
        this.graph = graph;
        this.physical = physical;
        this.report = report;
    }

    void judge(List<TrainPosition> trains) {
        Map<Wheels, Boolean> present = new HashMap<>();
        for (TrainPosition train : trains) {
            for (int i = 1; i < train.spans().size(); i++) {
                Heading from = train.spans().get(i - 1).heading();
                for (Step step : graph.steps(from)) {
                    if (step.over().isPresent()
                            && step.next().equals(train.spans().get(i).heading())) {
                        Wheels wheels = new Wheels(train.run(), from.ahead());
                        present.put(wheels, liesRight(train, wheels, step.over().get()));
                    }
                }
            }
        }
        before = present;
    }

    private boolean liesRight(TrainPosition train, Wheels wheels, Step.Over over) {
        PointId point = over.turnout().point();
        boolean right = physical.lie(point).equals(Optional.of(over.position()));
        if (!right && before.getOrDefault(wheels, true)) {
            Violation.Kind kind = before.containsKey(wheels)
                    ? Violation.Kind.POINT_MOVED_UNDER_TRAIN
                    : Violation.Kind.RAN_ONTO_WRONG_POINT;
            report.accept(new Violation(physical.now(), kind, point, "train " + train.number()));
        }
        return right;
    }
}
