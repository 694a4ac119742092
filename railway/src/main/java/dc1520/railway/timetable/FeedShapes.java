package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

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

    static FeedShapes read(FeedFiles files, Set<String> wanted) {
        FeedShapes all = new FeedShapes();
        files.find("shapes.txt", SHAPE, LATITUDE, LONGITUDE, SEQUENCE)
                .ifPresent(table -> Faults.forEach(table, row -> {
                    if (wanted.contains(row.require(SHAPE))) {
                        all.shapes
                                .computeIfAbsent(row.text(SHAPE), id -> new TreeMap<>())
                                .put(row.integer(SEQUENCE), Coordinates.read(row, LATITUDE, LONGITUDE));
                    }
                }));
        return all;
    }

    /** Along the first shape that passes both places, or else in a straight line. */
    double metres(Coordinates from, Coordinates to) {
        double straight = from.metresTo(to);
        for (NavigableMap<Integer, Coordinates> points : shapes.values()) {
            List<Coordinates> shape = List.copyOf(points.values());
            OptionalDouble start = along(shape, from);
            OptionalDouble end = start.isPresent() ? along(shape, to) : start;
            if (end.isPresent() && Math.abs(end.getAsDouble() - start.orElseThrow()) <= MOST_WINDING * straight) {
                return Math.max(straight, Math.abs(end.getAsDouble() - start.orElseThrow()));
            }
        }
        return straight;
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
