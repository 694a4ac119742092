package dc1520.field.signalling;

import dc1520.railway.id.PointId;
import dc1520.railway.route.Route;
import dc1520.railway.track.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The devices along one route.
 *
 * @param entry the line end that a train comes in by, at a station or a post
 * @param exit the line end that a departure leaves by
 * @param line the line track from there to the next signal
 */
record RouteDevices(
        SignalHead signal,
        List<TrackCircuit> approaches,
        List<TrackCircuit> sections,
        List<TrackCircuit> destinations,
        List<TrackCircuit> fouling,
        List<TrackCircuit> overlap,
        List<Lie> points,
        List<Lie> guards,
        List<LevelCrossing> crossings,
        Optional<BlockEnd> entry,
        Optional<BlockEnd> exit,
        Optional<ProtectedBlocks> line) {

    /** A point with the position that the route needs. */
    record Lie(PointMachine point, Position position) {
        boolean detected() {
            return point.detection().is(position);
        }
    }

    static RouteDevices of(Route route, Equipment equipment) {
        Optional<BlockEnd> exit = route.lineEnd()
                .filter(end -> route.kind() == Route.Kind.DEPARTURE)
                .map(equipment::end);
        return new RouteDevices(
                equipment.signal(route.signal()),
                equipment.circuits(route.approaches()),
                equipment.circuits(route.sections()),
                equipment.circuits(route.destinations()),
                equipment.circuits(route.fouling()),
                equipment.circuits(route.overlap()),
                lies(route.points(), equipment),
                lies(route.guards(), equipment),
                route.crossings().stream().map(equipment::crossing).toList(),
                equipment.railway().routes().entry(route).map(equipment::end),
                exit,
                exit.map(BlockEnd::firstBlocks));
    }

    private static List<Lie> lies(Map<PointId, Position> positions, Equipment equipment) {
        return positions.entrySet().stream()
                .map(entry -> new Lie(equipment.point(entry.getKey()), entry.getValue()))
                .toList();
    }

    /** The section in front of the signal. */
    TrackCircuit approach() {
        return approaches.get(0);
    }

    /** The first section after the route's own. */
    TrackCircuit destination() {
        return destinations.get(0);
    }

    /** Whether every point that it runs over has been sent to its position. */
    boolean laid() {
        return points.stream().allMatch(lie -> lie.point().driven() == lie.position());
    }

    boolean allPoints(Predicate<Lie> test) {
        return all(points, test) && all(guards, test);
    }

    /** As {@code Stream.allMatch}, which is too slow for rules that run at every change. */
    static <T> boolean all(List<T> items, Predicate<T> test) {
        for (T item : items) {
            if (!test.test(item)) {
                return false;
            }
        }
        return true;
    }
}
