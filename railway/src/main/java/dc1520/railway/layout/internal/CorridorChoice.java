package dc1520.railway.layout.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Chooses corridors from the ways that trains run, until every line section is in one. The next is always the way with the
 * most train-kilometres on sections that are in none yet.
 */
final class CorridorChoice {
    private final StopNetwork network;
    private final Traffic traffic;
    private final StationChoice stations;
    private final Set<Hop> covered = new HashSet<>();
    private final Map<Hop, Double> worth = new HashMap<>();

    /** For each station, how many sections lie between it and the hub of its network. */
    private final Map<Integer, Integer> fromHub = new HashMap<>();

    CorridorChoice(StopNetwork network, Traffic traffic, StationChoice stations) {
        this.network = network;
        this.traffic = traffic;
        this.stations = stations;
        stations.stations().stream()
                .sorted(Comparator.comparingInt(station -> -traffic.at(station).ends()))
                .forEach(this::countFrom);
    }

    /** Each corridor runs away from the hub, which is the station where most trains start and end. */
    List<List<Stretch>> of(List<Course> legs) {
        Map<List<Integer>, Integer> patterns = new LinkedHashMap<>();
        legs.forEach(leg ->
                patterns.merge(leg.calls().stream().map(Course.Call::stop).toList(), 1, Integer::sum));
        List<List<Stretch>> ways = new ArrayList<>();
        patterns.entrySet().stream()
                .sorted(Map.Entry.<List<Integer>, Integer>comparingByValue().reversed())
                .forEach(pattern -> ways.addAll(ways(pattern.getKey())));
        List<List<Stretch>> corridors = new ArrayList<>();
        while (!ways.isEmpty()) {
            List<Stretch> best = Collections.max(ways, Comparator.comparingDouble(this::uncoveredWorth));
            best.forEach(stretch -> covered.add(stretch.key()));
            corridors.add(outward(extended(reversed(extended(reversed(best), ways)), ways)));
            ways.removeIf(way -> way.stream().allMatch(stretch -> covered.contains(stretch.key())));
        }
        return corridors;
    }

    private void countFrom(int hub) {
        if (fromHub.putIfAbsent(hub, 0) != null) {
            return;
        }
        List<Integer> reached = new ArrayList<>(List.of(hub));
        for (int i = 0; i < reached.size(); i++) {
            for (Stretch out : stations.leaving(reached.get(i))) {
                if (fromHub.putIfAbsent(out.last(), fromHub.getOrDefault(out.first(), 0) + 1) == null) {
                    reached.add(out.last());
                }
            }
        }
    }

    /** The sections along a train's stops, cut where it comes onto one for the second time. */
    private List<List<Stretch>> ways(List<Integer> stops) {
        List<List<Stretch>> ways = new ArrayList<>();
        Set<Hop> seen = new HashSet<>();
        for (int i = 0; i + 1 < stops.size(); i++) {
            for (Stretch out : stations.leaving(stops.get(i))) {
                if (out.second() == stops.get(i + 1)) {
                    if (ways.isEmpty() || seen.contains(out.key())) {
                        ways.add(new ArrayList<>());
                        seen.clear();
                    }
                    seen.add(out.key());
                    ways.get(ways.size() - 1).add(out);
                }
            }
        }
        return ways;
    }

    private double uncoveredWorth(List<Stretch> way) {
        double sum = 0;
        for (Stretch stretch : way) {
            if (!covered.contains(stretch.key())) {
                sum += worth.computeIfAbsent(
                        stretch.key(),
                        key -> stretch.links().stream()
                                .mapToDouble(link -> Math.ceil(network.metres(link) + 1)
                                        * traffic.on(link).trains())
                                .sum());
            }
        }
        return sum;
    }

    /** Where all trains end but the line does not branch, except at the hub, a way goes on as the next trains do. */
    private List<Stretch> extended(List<Stretch> way, List<List<Stretch>> others) {
        Optional<List<Stretch>> next = onward(way)
                .flatMap(first -> others.stream()
                        .flatMap(other -> Stream.of(other, reversed(other)))
                        .filter(other -> other.get(0).equals(first))
                        .max(Comparator.comparingDouble(this::uncoveredWorth)));
        if (next.isEmpty()) {
            return way;
        }
        next.get().forEach(stretch -> covered.add(stretch.key()));
        return extended(Stream.concat(way.stream(), next.get().stream()).toList(), others);
    }

    private Optional<Stretch> onward(List<Stretch> way) {
        Stretch back = way.get(way.size() - 1).reversed();
        List<Stretch> both = stations.leaving(back.first());
        boolean plain = both.size() == 2
                && !traffic.at(back.first()).hasThroughTrains()
                && fromHub.getOrDefault(back.first(), 0) > 0;
        return both.stream()
                .filter(out -> plain && !covered.contains(out.key()))
                .filter(out -> network.leadsThrough(back.second(), back.first(), out.second()))
                .findFirst();
    }

    private List<Stretch> outward(List<Stretch> way) {
        int start = fromHub.getOrDefault(way.get(0).first(), 0);
        int end = fromHub.getOrDefault(way.get(way.size() - 1).last(), 0);
        return start <= end ? way : reversed(way);
    }

    private static List<Stretch> reversed(List<Stretch> way) {
        List<Stretch> back = new ArrayList<>();
        way.forEach(stretch -> back.add(stretch.reversed()));
        Collections.reverse(back);
        return back;
    }
}
