package dc1520.server.alarm;

import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Step;
import dc1520.railway.track.TrackGraph;
import dc1520.server.core.Desk;
import dc1520.server.indication.Picture;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The sections from which a vehicle can reach a section, as the points lie. */
record Neighbours(Desk desk, Picture picture, Sight sight) {
    /** Metres in a second, faster than any train. */
    private static final double TOP_SPEED = 45;

    private static final Duration BETWEEN_POLLS = Duration.ofMillis(300);

    /**
     * @param inward the first piece of the section in the middle, for a vehicle that comes from this neighbour
     * @param direct whether the two share a joint
     * @param overUnreported whether sections that are not reported lie between
     */
    record Neighbour(SectionId section, Heading inward, boolean direct, boolean overUnreported) {}

    /** Whether the described line ends at the section, so that trains come and go unseen. */
    boolean atEdge(SectionId section) {
        for (Piece piece : graph().piecesOf(section)) {
            if (graph().node(piece.from()).shape() instanceof Node.Edge
                    || graph().node(piece.to()).shape() instanceof Node.Edge) {
                return true;
            }
        }
        return false;
    }

    /** Looks past sections that a vehicle can cross unseen and those that the caller names, as far as the area hears. */
    List<Neighbour> of(SectionId section, Predicate<SectionId> lookPast) {
        List<Neighbour> found = new ArrayList<>();
        for (Piece piece : graph().piecesOf(section)) {
            lookOut(new Heading(piece, Parity.ODD), lookPast, found);
            lookOut(new Heading(piece, Parity.EVEN), lookPast, found);
        }
        return found;
    }

    private void lookOut(Heading outward, Predicate<SectionId> lookPast, List<Neighbour> found) {
        Set<Heading> seen = new HashSet<>();
        for (Step step : graph().steps(outward)) {
            if (!step.next().section().equals(outward.section())) {
                Neighbour first = new Neighbour(step.next().section(), outward.reversed(), true, false);
                visit(first, step.next(), lookPast, seen, found);
            }
        }
    }

    private void visit(
            Neighbour here, Heading entered, Predicate<SectionId> lookPast, Set<Heading> seen, List<Neighbour> found) {
        List<Heading> ends = seen.add(entered) ? farEnds(entered) : List.of();
        if (ends.isEmpty()) {
            return;
        }
        found.add(here);
        if (!desk.watched().contains(here.section().station())) {
            return;
        }
        boolean unreported = !sight.reports(here.section());
        if (unreported || crossedBetweenPolls(here.section()) || lookPast.test(here.section())) {
            for (Heading end : ends) {
                for (Step step : graph().steps(end)) {
                    Neighbour next = new Neighbour(
                            step.next().section(), here.inward(), false, here.overUnreported() || unreported);
                    visit(next, step.next(), lookPast, seen, found);
                }
            }
        }
    }

    /** The last pieces of the ways across a section. There are none when a point in it lies against the way in. */
    private List<Heading> farEnds(Heading from) {
        List<Step> steps = graph().steps(from);
        if (steps.isEmpty() || !steps.get(0).next().section().equals(from.section())) {
            return List.of(from);
        }
        List<Heading> ends = new ArrayList<>(steps.size());
        for (Step step : steps) {
            if (step.over().filter(this::liesAgainst).isEmpty()) {
                ends.addAll(farEnds(step.next()));
            }
        }
        return ends;
    }

    private boolean liesAgainst(Step.Over over) {
        return picture.detection(over.turnout().point()).is(over.position().opposite());
    }

    /** It takes a fast simulator, or a very short section. */
    private boolean crossedBetweenPolls(SectionId section) {
        return desk.line().section(section).length()
                < TOP_SPEED * desk.stretched(BETWEEN_POLLS).toMillis() / 1000;
    }

    private TrackGraph graph() {
        return desk.line().graph();
    }
}
