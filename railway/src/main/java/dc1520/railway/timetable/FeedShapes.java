package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The drawn paths of a feed's trains, which tell how long the track between two stations is. */
final class FeedShapes {
    private static final Column SHAPE = Column.required("shape_id");
    private static final Column LATITUDE = Column.required("shape_pt_lat");
    private static final Column LONGITUDE = Column.required("shape_pt_lon");
    private static final Column SEQUENCE = Column.required("shape_pt_sequence");

    /** Metres from a shape within which a station counts as lying on it. */
    private static final double NEAR = 300;

    /** A shape that is longer than this many times the straight line goes some other way round. */
    private static final double MOST_WINDING = 3;

    private final Map<String, NavigableMap<Integer, Coordinates>> shapes = new LinkedHashMap<>();

    private FeedShapes() {}

    /** Straight lines can stand in for a shape, so one with a fault is passed over. */
    static FeedShapes read(FeedFiles files, Set<String> wanted, Consumer<Problem> notices) {
        FeedShapes all = new FeedShapes();
        Map<String, BadInput> faulty = new LinkedHashMap<>();
        try {
            files.find("shapes.txt", SHAPE, LATITUDE, LONGITUDE, SEQUENCE)
                    .ifPresent(table -> table.forEach(
                            row -> {
                                try {
                                    all.add(row, wanted);
                                } catch (BadInput fault) {
                                    faulty.putIfAbsent(row.text(SHAPE), fault);
                                }
                            },
                            (row, fault) -> faulty.putIfAbsent(row.text(SHAPE), fault)));
        } catch (BadInput unreadable) {
            Problem first = unreadable.problems().get(0);
            notices.accept(Problem.warning(first.place(), "no shape is used for distances: " + first.message()));
            return new FeedShapes();
        }
        all.shapes.keySet().removeAll(faulty.keySet());
        faulty.values().stream()
                .map(fault -> fault.problems().get(0))
                .findFirst()
                .ifPresent(first -> notices.accept(Problem.warning(
                        first.place(),
                        (faulty.size() == 1 ? "1 faulty shape is" : faulty.size() + " faulty shapes are")
                                + " not used for distances: " + first.message())));
        return all;
    }

    private void add(Row point, Set<String> wanted) {
        if (wanted.contains(point.require(SHAPE))) {
            shapes.computeIfAbsent(point.text(SHAPE), id -> new TreeMap<>())
                    .put(point.integer(SEQUENCE), Coordinates.read(point, LATITUDE, LONGITUDE));
        }
    }

    /** Along the first shape that passes both places, or else in a straight line. */
    double metres(Coordinates from, Coordinates to) {
        return shapes.keySet().stream()
                .flatMapToDouble(id -> metres(id, from, to).stream())
                .findFirst()
                .orElse(from.metresTo(to));
    }

    /** Along the shape with this id, if there is one and it passes both places. */
    OptionalDouble metres(String id, Coordinates from, Coordinates to) {
        double straight = from.metresTo(to);
        List<Coordinates> shape =
                List.copyOf(shapes.getOrDefault(id, new TreeMap<>()).values());
        OptionalDouble start = along(shape, from);
        OptionalDouble end = start.isPresent() ? along(shape, to) : start;
        return end.stream()
                .map(there -> Math.max(straight, Math.abs(there - start.orElseThrow())))
                .filter(metres -> metres <= MOST_WINDING * straight)
                .findFirst();
    }

    /** How far along the shape it comes nearest to the place, if it comes near. */
    private static OptionalDouble along(List<Coordinates> shape, Coordinates place) {
        OptionalDouble along = OptionalDouble.empty();
        double nearest = NEAR;
        double covered = 0;
        for (int i = 1; i < shape.size(); i++) {
            double length = shape.get(i - 1).metresTo(shape.get(i));
            double toStart = place.metresTo(shape.get(i - 1));
            if (length > 0 && toStart < length + nearest) {
                double toEnd = place.metresTo(shape.get(i));
                double foot = (toStart * toStart + length * length - toEnd * toEnd) / (2 * length);
                double within = Math.max(0, Math.min(length, foot));
                double away = Math.sqrt(Math.max(0, toStart * toStart - 2 * foot * within + within * within));
                if (away < nearest) {
                    nearest = away;
                    along = OptionalDouble.of(covered + within);
                }
            }
            covered += length;
        }
        return along;
    }
}
