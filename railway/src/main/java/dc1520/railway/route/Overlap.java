package dc1520.railway.route;

import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Position;
import dc1520.railway.track.Step;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The track kept free beyond a reception's end signal, for a train that fails to stop.
 *
 * <p>Trailing points up to the first facing one are locked. A facing point stays free, so that any departure can
 * continue the reception, and both of its legs are kept clear instead.
 */
record Overlap(Set<SectionId> sections, Map<PointId, Position> points) {
    static final Overlap NONE = new Overlap(Set.of(), Map.of());

    static Overlap beyond(Line line, Signal signal, double metres) {
        Overlap overlap = new Overlap(new LinkedHashSet<>(), new LinkedHashMap<>());
        overlap.extend(line, signal.beyond(), metres, true, new HashMap<>());
        return overlap;
    }

    /** The overlap beyond a route signal that stands at the joint of the next track: all of that. */
    static Overlap onTrack(StationTrack next) {
        return new Overlap(new LinkedHashSet<>(next.sections()), Map.of());
    }

    private void extend(Line line, Heading heading, double metres, boolean onlyWay, Map<Heading, Double> reached) {
        if (metres <= reached.getOrDefault(heading, 0.0)
                || line.section(heading.section()).kind() != Section.Kind.THROAT) {
            return;
        }
        reached.put(heading, metres);
        sections.add(heading.section());
        double left = metres - heading.piece().length();
        List<Step> steps = line.graph().steps(heading);
        boolean stillOnlyWay = onlyWay && steps.size() == 1;
        for (Step step : steps) {
            if (stillOnlyWay && left > 0) {
                step.over().ifPresent(over -> points.putIfAbsent(over.turnout().point(), over.position()));
            }
            extend(line, step.next(), left, stillOnlyWay, reached);
        }
    }
}
