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
 * @param exit the line end that a departure leaves by
 * @param line the line track from there to the next signal
 */
record RouteDevices(
        SignalHead signal,
        TrackCircuit approach,
        List<TrackCircuit> sections,
        TrackCircuit destination,
        List<TrackCircuit> fouling,
        List<TrackCircuit> overlap,
        List<Lie> points,
        List<Lie> guards,
        List<LevelCrossing> crossings,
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
                equipment.circuit(route.approach()),
                equipment.circuits(route.sections()),
                equipment.circuit(route.destination()),
                equipment.circuits(route.fouling()),
                equipment.circuits(route.overlap()),
                lies(route.points(), equipment),
                lies(route.guards(), equipment),
                route.crossings().stream().map(equipment::crossing).toList(),
                exit,
                exit.map(BlockEnd::firstBlocks));
    }

    private static List<Lie> lies(Map<PointId, Position> positions, Equipment equipment) {
        return positions.entrySet().stream()
                .map(entry -> new Lie(equipment.point(entry.getKey()), entry.getValue()))
                .toList();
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
