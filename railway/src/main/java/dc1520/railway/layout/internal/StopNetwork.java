package dc1520.railway.layout.internal;

import dc1520.railway.timetable.LocatedFeed;
import dc1520.railway.timetable.Trip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** The links between a feed's stops, their lengths, and the side of a stop that each meets. */
final class StopNetwork {
    /** The shapes of so many trips over a link are tried for its length. */
    private static final int SHAPES_TRIED = 3;

    private final Map<Hop, List<Integer>> ways;
    private final Map<Hop, Double> lengths = new HashMap<>();
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final List<List<Integer>> oneSide = new ArrayList<>();
    private int measured;

    StopNetwork(LocatedFeed feed, Stops stops, List<Course> courses) {
        LinkSearch search = LinkSearch.of(stops, courses);
        ways = search.ways();
        for (int stop = 0; stop < stops.count(); stop++) {
            neighbours.add(new ArrayList<>());
        }
        tripsByLink(courses).forEach((link, trips) -> {
            neighbours(link.low()).add(link.high());
            neighbours(link.high()).add(link.low());
            OptionalDouble along = trips.stream()
                    .flatMapToDouble(trip -> feed.along(trip, stops.name(link.low()), stops.name(link.high())).stream())
                    .findFirst();
            measured += along.isPresent() ? 1 : 0;
            lengths.put(link, along.orElse(stops.straight(link.low(), link.high())));
        });
        for (int stop = 0; stop < stops.count(); stop++) {
            oneSide.add(search.sides(stop).oneSide(neighbours(stop)));
        }
    }

    private Map<Hop, List<Trip>> tripsByLink(List<Course> courses) {
        Map<Hop, List<Trip>> links = new LinkedHashMap<>();
        for (Course course : courses) {
            for (int call = 1; call <= course.last(); call++) {
                List<Integer> way = way(course.stop(call - 1), course.stop(call));
                for (int i = 1; i < way.size(); i++) {
                    List<Trip> trips =
                            links.computeIfAbsent(Hop.of(way.get(i - 1), way.get(i)), link -> new ArrayList<>());
                    if (trips.size() < SHAPES_TRIED) {
                        trips.add(course.trip());
                    }
                }
            }
        }
        return links;
    }

    int stops() {
        return neighbours.size();
    }

    int links() {
        return lengths.size();
    }

    /** How many links were measured along a shape, and not in a straight line. */
    int measuredLinks() {
        return measured;
    }

    /** How many of the trains' hops skip a stop. */
    long skippingHops() {
        return ways.values().stream().filter(way -> way.size() > 2).count();
    }

    List<Integer> neighbours(int stop) {
        return neighbours.get(stop);
    }

    /** The stops of a hop that some train makes, both ends included. */
    List<Integer> way(int from, int to) {
        List<Integer> way = new ArrayList<>(Objects.requireNonNull(ways.get(Hop.of(from, to))));
        if (from > to) {
            Collections.reverse(way);
        }
        return way;
    }

    /** Between neighbours. */
    double metres(int from, int to) {
        return Objects.requireNonNull(lengths.get(Hop.of(from, to)));
    }

    double metres(Hop link) {
        return metres(link.low(), link.high());
    }

    /** Which of a stop's two sides a neighbour is on. */
    boolean side(int stop, int neighbour) {
        return oneSide.get(stop).contains(neighbour);
    }

    boolean leadsThrough(int from, int stop, int to) {
        return side(stop, from) != side(stop, to);
    }
}
