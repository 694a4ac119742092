package dc1520.field.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.RunId;
import dc1520.railway.track.Heading;
import java.util.List;

/**
 * Where a train really is, which only the simulator knows.
 *
 * @param spans the rails it covers, from tail to head
 * @param headOrdinate the kilometre of its head, in metres
 * @param onSight whether its driver relies on his eyes, not on a signal, to stop short of other vehicles
 */
public record TrainPosition(
        RunId run,
        String number,
        Category category,
        List<Span> spans,
        double headOrdinate,
        double speedKmh,
        CabLight cab,
        boolean shunting,
        boolean onSight) {
    /** A part of one piece, in metres from where a movement with this heading enters it. */
    public record Span(Heading heading, double from, double to) {}

    public Heading head() {
        return spans.get(spans.size() - 1).heading();
    }

    public double length() {
        return spans.stream().mapToDouble(span -> span.to() - span.from()).sum();
    }

    /** The sections it stands in, from tail to head. */
    public List<SectionId> sections() {
        return spans.stream().map(span -> span.heading().section()).distinct().toList();
    }
}
