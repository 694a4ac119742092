package dc1520.field.safety;

import dc1520.field.train.TrainPosition;
import dc1520.field.train.TrainPosition.Span;
import dc1520.railway.id.Direction;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.TrackGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that no two trains are in one place, and that nothing is touched faster than vehicles are coupled. */
final class CollisionRule {
    private static final double COUPLING_KMH = 5;
    private static final double TOUCH_METRES = 0.01;

    private record Cover(TrainPosition train, Span span) {}

    private final TrackGraph graph;
    private final ViolationReporter reporter;

    /** A train that has struck something already stands when it is next seen. */
    private List<TrainPosition> before = List.of();

    CollisionRule(TrackGraph graph, ViolationReporter reporter) {
        this.graph = graph;
        this.reporter = reporter;
    }

    void judge(List<TrainPosition> trains) {
        reporter.nextCheck();
        Map<Piece, List<Cover>> onPiece = new HashMap<>();
        Map<Integer, TrainPosition> overNode = new HashMap<>();
        for (TrainPosition train : trains) {
            for (Span span : train.spans()) {
                Cover cover = new Cover(train, span);
                List<Cover> others = onPiece.computeIfAbsent(span.heading().piece(), piece -> new ArrayList<>(1));
                others.forEach(other -> alongTheRails(cover, other));
                others.add(cover);
                if (!span.heading().equals(train.head())) {
                    TrainPosition other = overNode.put(span.heading().ahead(), train);
                    if (other != null) {
                        found(span, train.number() + " and " + other.number());
                    }
                }
            }
            againstBuffer(train);
        }
        hardCouplings(trains, onPiece);
        before = trains;
    }

    /** Vehicles that couple as they strike are one train when next seen, which stands where both were. A train that has only taken another run is not that. */
    private void hardCouplings(List<TrainPosition> trains, Map<Piece, List<Cover>> onPiece) {
        for (TrainPosition was : before) {
            Span tail = was.spans().get(0);
            for (Cover now : onPiece.getOrDefault(tail.heading().piece(), List.of())) {
                if (!now.train().run().equals(was.run())
                        && before.stream()
                                .anyMatch(
                                        other -> other.run().equals(now.train().run()))
                        && gap(tail, now.span()) < -TOUCH_METRES
                        && (was.speedKmh() > COUPLING_KMH || cameFast(now.train()))
                        && trains.stream().noneMatch(train -> train.run().equals(was.run()))) {
                    found(tail, now.train().number() + " and " + was.number());
                }
            }
        }
    }

    private void alongTheRails(Cover one, Cover other) {
        double gap = gap(one.span(), other.span());
        if (gap < -TOUCH_METRES || (gap < TOUCH_METRES && (cameFast(one.train()) || cameFast(other.train())))) {
            found(one.span(), one.train().number() + " and " + other.train().number());
        }
    }

    private void againstBuffer(TrainPosition train) {
        Span head = train.spans().get(train.spans().size() - 1);
        if (head.heading().piece().length() - head.to() < TOUCH_METRES
                && graph.node(head.heading().ahead()).shape() instanceof Node.Buffer
                && cameFast(train)) {
            found(head, train.number() + " and the buffer stop");
        }
    }

    private boolean cameFast(TrainPosition train) {
        return before.stream().anyMatch(was -> was.run().equals(train.run()) && was.speedKmh() > COUPLING_KMH);
    }

    private void found(Span where, String who) {
        reporter.add(Violation.Kind.COLLISION, where.heading().section(), who);
    }

    /** Negative where the two overlap. */
    private static double gap(Span one, Span other) {
        return Math.max(low(one), low(other)) - Math.min(high(one), high(other));
    }

    /** Metres from the piece's lower end. */
    private static double low(Span span) {
        return span.heading().direction() == Direction.ODD
                ? span.from()
                : span.heading().piece().length() - span.to();
    }

    private static double high(Span span) {
        return low(span) + span.to() - span.from();
    }
}
