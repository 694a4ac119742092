package dc1520.railway.route;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Fouling;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Step;
import dc1520.railway.track.TrackGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what keeps other vehicles from a route's side: guard points, and sections that must be clear. */
final class FlankProtection {
    private final Line line;
    private final TrackGraph graph;

    FlankProtection(Line line) {
        this.line = line;
        this.graph = line.graph();
    }

    /** A danger from the side, which the guard removes. Without the guard, the sections must be clear instead. */
    record Need(Optional<Fouling.Guard> guard, List<SectionId> otherwiseClear) {}

    List<Need> of(Station station, List<Heading> path, List<Step.Over> turnouts) {
        List<Need> needs = new ArrayList<>();
        for (Step.Over over : turnouts) {
            if (over.diverging()) {
                scissorsPartner(over.turnout()).ifPresent(partner -> needs.add(keepStraight(partner)));
            }
            station.foulings().stream()
                    .filter(joint ->
                            joint.point().equals(over.turnout().point()) && joint.position() == over.position())
                    .forEach(joint -> needs.add(
                            new Need(joint.guard(), joint.section().stream().toList())));
        }
        path.forEach(heading -> needs.addAll(atDiamond(heading)));
        return needs;
    }

    /**
     * Two crossovers are scissors when each turnout of one faces a turnout of the other along its straight leg. Their
     * diagonals then cross, whether or not the plan draws the diamond.
     */
    private Optional<Node.Turnout> scissorsPartner(Node.Turnout turnout) {
        Optional<Node.Turnout> partner = across(turnout, false);
        Optional<Node.Turnout> oneWayRound = partner.flatMap(next -> across(next, true));
        Optional<Node.Turnout> otherWayRound = across(turnout, true).flatMap(next -> across(next, false));
        boolean closes = oneWayRound.isPresent() && oneWayRound.equals(otherWayRound);
        return closes && !oneWayRound.get().equals(turnout) ? partner : Optional.empty();
    }

    /** The turnout whose like leg is joined to this one's straight or diverging leg by plain track in the throat. */
    private Optional<Node.Turnout> across(Node.Turnout turnout, boolean diverging) {
        Piece leg =
                graph.pieces().get(turnout.leg(diverging ? turnout.straight().opposite() : turnout.straight()));
        Direction away = graph.node(leg.from()).shape().equals(turnout) ? Direction.ODD : Direction.EVEN;
        return firstTurnout(new Heading(leg, away))
                .filter(over -> !over.facing() && over.diverging() == diverging)
                .map(Step.Over::turnout);
    }

    /** The other track of a diamond must be clear, and the points that lead onto it must lead away. */
    private List<Need> atDiamond(Heading heading) {
        if (!(graph.node(heading.ahead()).shape() instanceof Node.Diamond diamond)) {
            return List.of();
        }
        int own = heading.piece().index();
        Node.Joint crossed =
                diamond.one().first() == own || diamond.one().second() == own ? diamond.other() : diamond.one();
        List<Need> needs = new ArrayList<>();
        for (int index : List.of(crossed.first(), crossed.second())) {
            Piece piece = graph.pieces().get(index);
            needs.add(new Need(Optional.empty(), List.of(piece.section())));
            firstTurnout(new Heading(piece, piece.from() == heading.ahead() ? Direction.ODD : Direction.EVEN))
                    .filter(over -> !over.facing() && over.diverging())
                    .ifPresent(over ->
                            needs.add(new Need(keepStraight(over.turnout()).guard(), List.of(piece.section()))));
        }
        return needs;
    }

    private Optional<Step.Over> firstTurnout(Heading start) {
        Heading heading = start;
        while (heading.direction() == start.direction()
                && line.section(heading.section()).kind() == Section.Kind.THROAT) {
            List<Step> steps = graph.steps(heading);
            if (steps.isEmpty() || steps.get(0).over().isPresent()) {
                return steps.stream().findFirst().flatMap(Step::over);
            }
            heading = steps.get(0).next();
        }
        return Optional.empty();
    }

    private static Need keepStraight(Node.Turnout turnout) {
        return new Need(Optional.of(new Fouling.Guard(turnout.point(), turnout.straight())), List.of());
    }
}
