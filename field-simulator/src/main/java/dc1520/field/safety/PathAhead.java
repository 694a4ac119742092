package dc1520.field.safety;

import dc1520.railway.id.Direction;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.line.Siding;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Position;
import dc1520.railway.track.Step;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The sections that the rails lead a movement through, as the points lie, up to the next signal that can stop it.
 *
 * @param sections those that it runs into, in order
 * @param passes the same, each with the direction in which it is run over; a loop's section has both
 * @param fouling those where vehicles would be struck from the side
 * @param lineBeyond the rest of the line track that it leads onto, where no train may be coming the other way
 * @param wrongPoint the point, moving or lying against it, at which it breaks off
 * @param next the signal at which it ends
 */
record PathAhead(
        List<SectionId> sections,
        List<Pass> passes,
        List<SectionId> fouling,
        List<Pass> lineBeyond,
        Optional<PointId> wrongPoint,
        Optional<SignalId> next) {

    /** A section and a direction over it. The label of a movement's direction may change from section to section. */
    record Pass(SectionId section, Direction direction) {
        static Pass of(Heading heading) {
            return new Pass(heading.section(), heading.direction());
        }

        Pass opposite() {
            return new Pass(section, direction.opposite());
        }
    }

    /** A train's path ends at the next signal for trains. A shunting movement's ends at any, and inside the station. */
    static PathAhead from(Heading first, boolean shunting, Line line, PhysicalState physical) {
        Set<Heading> passed = new LinkedHashSet<>();
        List<SectionId> fouling = new ArrayList<>();
        Optional<PointId> wrongPoint = Optional.empty();
        Optional<SignalId> next = Optional.empty();
        Heading on = first;
        while (passed.add(on)) {
            List<Step> ways = line.graph().steps(on);
            Optional<Step> way =
                    ways.stream().filter(step -> liesFor(step, physical)).findFirst();
            if (way.isEmpty()) {
                wrongPoint = ways.stream()
                        .flatMap(step -> step.over().stream())
                        .map(over -> over.turnout().point())
                        .findFirst();
                break;
            }
            way.get().over().ifPresent(over -> fouling.addAll(fouledAt(over, line, physical)));
            if (endsBetween(on, way.get().next(), shunting, line)) {
                next = line.signalBefore(way.get().next()).map(Signal::id);
                break;
            }
            on = way.get().next();
        }
        List<Pass> passes = passed.stream().map(Pass::of).distinct().toList();
        return new PathAhead(
                passes.stream().map(Pass::section).distinct().toList(),
                passes,
                fouling,
                lineBeyond(on, line),
                wrongPoint.or(() -> sidingNotAtPlus(passes, line, physical)),
                next);
    }

    /** The point of a siding between stations is not in the track graph, so the rails are not traced over it. */
    private static Optional<PointId> sidingNotAtPlus(List<Pass> passes, Line line, PhysicalState physical) {
        return line.lineTrackOf(passes.get(passes.size() - 1).section()).stream()
                .flatMap(track -> line.network().sectionOf(track).sidings().stream())
                .filter(siding ->
                        passes.stream().anyMatch(pass -> pass.section().equals(siding.circuit())))
                .map(Siding::point)
                .filter(point -> !lies(point, Position.PLUS, physical))
                .findFirst();
    }

    private static boolean liesFor(Step step, PhysicalState physical) {
        return step.over()
                .map(over -> lies(over.turnout().point(), over.position(), physical))
                .orElse(true);
    }

    private static boolean lies(PointId point, Position position, PhysicalState physical) {
        return physical.lie(point).equals(Optional.of(position));
    }

    private static boolean endsBetween(Heading last, Heading next, boolean shunting, Line line) {
        if (last.section().equals(next.section())) {
            return false;
        }
        Optional<Signal> signal = line.signalBefore(next);
        return shunting
                ? signal.isPresent() || line.section(next.section()).kind() == Section.Kind.BLOCK
                : signal.filter(Signal::forTrains).isPresent();
    }

    private static List<SectionId> fouledAt(Step.Over over, Line line, PhysicalState physical) {
        PointId point = over.turnout().point();
        return line.station(point.station()).foulings().stream()
                .filter(joint -> joint.point().equals(point) && joint.position() == over.position())
                .filter(joint -> joint.guard()
                        .filter(guard -> lies(guard.point(), guard.position(), physical))
                        .isEmpty())
                .flatMap(joint -> joint.section().stream())
                .toList();
    }

    private static List<Pass> lineBeyond(Heading last, Line line) {
        return line
                .lineTrackOf(last.section())
                .map(track -> track.blocksFor(last.direction()))
                .map(blocks -> blocks.subList(blocks.indexOf(last.section()) + 1, blocks.size()))
                .orElse(List.of())
                .stream()
                .map(block -> new Pass(block, last.direction()))
                .toList();
    }
}
