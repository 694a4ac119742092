package dc1520.railway.timetable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Works out which stations of a feed are neighbours. A feed tells only where trains stop one after another, so the tree
 * is made of the shortest such hops that join everything; the longer ones are expresses passing stations.
 */
final class StationTree {
    private record Hop(String from, String to) {}

    /** A station lies between two others if the way through it is at most this many times the straight line. */
    private static final double BETWEEN = 1.3;

    private final Map<String, Coordinates> places;
    private final Map<String, List<String>> neighbours = new LinkedHashMap<>();
    private final Map<Hop, List<String>> ways = new HashMap<>();

    private StationTree(Map<String, Coordinates> places, Set<Hop> hops) {
        this.places = places;
        Map<String, String> parts = new HashMap<>();
        for (String station : places.keySet()) {
            neighbours.put(station, new ArrayList<>());
            parts.put(station, station);
        }
        for (Hop hop : hops.stream()
                .sorted(Comparator.comparingDouble(each -> straight(each.from(), each.to())))
                .toList()) {
            String kept = Objects.requireNonNull(parts.get(hop.from()));
            String joined = Objects.requireNonNull(parts.get(hop.to()));
            if (!kept.equals(joined)) {
                parts.replaceAll((station, part) -> part.equals(joined) ? kept : part);
                neighbours(hop.from()).add(hop.to());
                neighbours(hop.to()).add(hop.from());
            }
        }
    }

    /** @param patterns the stations at which trains stop, in order */
    static StationTree of(Map<String, Coordinates> places, Collection<List<String>> patterns) {
        Set<Hop> hops = new LinkedHashSet<>();
        for (List<String> pattern : patterns) {
            for (int i = 1; i < pattern.size(); i++) {
                hops.add(new Hop(pattern.get(i - 1), pattern.get(i)));
            }
        }
        StationTree tree = new StationTree(places, hops);
        while (hops.addAll(tree.unseenHops(patterns))) {
            tree = new StationTree(places, hops);
        }
        return tree;
    }

    /**
     * Where trains skip alternate stations, no train may stop at both of two neighbours. One of them then hangs on a
     * spur, from which trains seem to back out. It belongs between the stations beside which it lies.
     */
    private List<Hop> unseenHops(Collection<List<String>> patterns) {
        List<Hop> unseen = new ArrayList<>();
        for (List<String> pattern : patterns) {
            for (int i = 1; i < pattern.size(); i++) {
                List<String> way = way(pattern.get(i - 1), pattern.get(i));
                for (String end : List.of(pattern.get(i - 1), pattern.get(i))) {
                    unseen.addAll(hopsAround(end, way));
                }
            }
        }
        return unseen;
    }

    private List<Hop> hopsAround(String station, List<String> way) {
        for (int i = 1; i < way.size(); i++) {
            String one = way.get(i - 1);
            String other = way.get(i);
            double toOne = straight(station, one);
            double toOther = straight(station, other);
            if (Math.max(toOne, toOther) < straight(one, other) && toOne + toOther <= BETWEEN * straight(one, other)) {
                return List.of(new Hop(one, station), new Hop(station, other));
            }
        }
        return List.of();
    }

    Set<String> stations() {
        return neighbours.keySet();
    }

    List<String> neighbours(String station) {
        return Objects.requireNonNull(neighbours.get(station));
    }

    Coordinates place(String station) {
        return Objects.requireNonNull(places.get(station));
    }

    double straight(String from, String to) {
        return place(from).metresTo(place(to));
    }

    /** The stations from one to the other, both included; none if the tree does not join them. */
    List<String> way(String from, String to) {
        return ways.computeIfAbsent(new Hop(from, to), hop -> {
            List<String> way = new ArrayList<>();
            search(from, from, to, way);
            Collections.reverse(way);
            return way;
        });
    }

    private boolean search(String here, String cameFrom, String goal, List<String> backwards) {
        boolean found = here.equals(goal)
                || neighbours(here).stream()
                        .anyMatch(next -> !next.equals(cameFrom) && search(next, here, goal, backwards));
        if (found) {
            backwards.add(here);
        }
        return found;
    }
}
