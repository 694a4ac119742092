package dc1520.railway.layout.internal;

import dc1520.railway.timetable.LocatedFeed;
import dc1520.railway.timetable.Trip;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The stops of a feed, numbered in the order of their first calls, with the distances and angles between them. */
final class Stops {
    /** Metres within which two positions tell no direction. */
    private static final double SAME_PLACE = 30;

    private final LocatedFeed feed;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    Stops(LocatedFeed feed, List<Trip> trips) {
        this.feed = feed;
        trips.stream().flatMap(trip -> trip.stops().stream()).forEach(stop -> {
            if (indexes.putIfAbsent(stop.station(), names.size()) == null) {
                names.add(stop.station());
            }
        });
    }

    int count() {
        return names.size();
    }

    int index(String name) {
        return Objects.requireNonNull(indexes.get(name));
    }

    String name(int stop) {
        return names.get(stop);
    }

    /** Metres in a straight line. */
    double straight(int from, int to) {
        return feed.straight(name(from), name(to));
    }

    /** Degrees between the straight lines from a stop to two others: 180 if it lies between them, or is at one of them. */
    double angle(int one, int at, int other) {
        double first = straight(at, one);
        double second = straight(at, other);
        if (Math.min(first, second) < SAME_PLACE) {
            return 180;
        }
        double across = straight(one, other);
        double cosine = (first * first + second * second - across * across) / (2 * first * second);
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
    }
}
