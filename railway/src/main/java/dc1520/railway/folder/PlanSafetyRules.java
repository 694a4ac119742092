package dc1520.railway.folder;

import dc1520.railway.id.ObjectId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Point;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Step;
import dc1520.railway.track.TrackGraph;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks a station plan against the rules that concern safety. Breaking one is an error. */
final class PlanSafetyRules {
    private static final int MOST_POINTS_IN_SECTION = 3;
    private static final double ENTRY_TO_FIRST_POINT = 50;

    private final Line line;
    private final TrackGraph graph;
    private final Station station;
    private final FolderFindings findings;

    PlanSafetyRules(Line line, Station station, FolderFindings findings) {
        this.line = line;
        this.graph = line.graph();
        this.station = station;
        this.findings = findings;
    }

    void apply() {
        station.sections().forEach(this::sectionHoldsFewPoints);
        station.points().forEach(this::crossoverSpansTwoSections);
        station.ends().forEach(end -> end.entry().map(line::signal).ifPresent(this::entryStandsBackFromPoints));
        station.tracks().forEach(this::trackServesTrains);
    }

    /** Two double slips count as three single points. */
    private void sectionHoldsFewPoints(Section section) {
        List<Piece> pieces = graph.piecesOf(section.id());
        List<String> numbers = pieces.stream()
                .flatMap(piece -> Stream.of(piece.from(), piece.to()))
                .distinct()
                .flatMap(node -> turnout(node).stream())
                .map(Node.Turnout::number)
                .toList();
        long slips = pieces.stream().filter(this::joinsHalvesOfSlip).count();
        String holds = "section " + section.id().name() + " holds points " + String.join(", ", numbers);
        if (numbers.size() - slips / 2.0 > MOST_POINTS_IN_SECTION) {
            error(section.id(), holds + "; add a joint, as a section holds at most three single points");
        }
    }

    private boolean joinsHalvesOfSlip(Piece piece) {
        return piece.length() <= PlanFile.SLIP_LENGTH
                && Stream.of(piece.from(), piece.to())
                        .allMatch(node -> turnout(node)
                                .filter(half -> half.toe() == piece.index())
                                .isPresent());
    }

    private void crossoverSpansTwoSections(Point point) {
        if (point.turnoutNodes().size() > point.sections().size()) {
            error(
                    point.id(),
                    "both ends of crossover " + point.id().name() + " lie in section "
                            + point.sections().get(0).name() + "; they must lie in different sections");
        }
    }

    private void entryStandsBackFromPoints(Signal entry) {
        Heading heading = entry.beyond();
        double distance = heading.piece().length();
        while (distance < ENTRY_TO_FIRST_POINT && !graph.steps(heading).isEmpty()) {
            Step step = graph.steps(heading).get(0);
            if (step.over().isPresent()) {
                error(
                        entry.id(),
                        "entry signal " + entry.id().name() + " stands " + (int) distance + " m before point "
                                + step.over().get().turnout().number() + "; it needs at least 50 m");
                return;
            }
            heading = step.next();
            distance += heading.piece().length();
        }
    }

    private void trackServesTrains(StationTrack track) {
        if (track.arriving().isEmpty() && track.leaving().isEmpty()) {
            findings.warning(
                    findings.placeOf(track.section()),
                    "track " + track.name() + " has no train signal at either end; is it a siding?");
        }
    }

    private Optional<Node.Turnout> turnout(int node) {
        return graph.node(node).shape() instanceof Node.Turnout turnout ? Optional.of(turnout) : Optional.empty();
    }

    private void error(ObjectId object, String message) {
        findings.error(findings.placeOf(object), message);
    }
}
