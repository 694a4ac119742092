package dc1520.railway.timetable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How many tracks each station needs for a timetable, on the busiest of its days. */
final class TrackDemand {
    private record Side(String station, boolean odd) {}

    /** Seconds for which a train holds a track before its time: for its stop, or to stand ready where it starts. */
    private static final long BEFORE = 75;

    private static final long BEFORE_START = 210;
    private static final long AFTER = 30;
    private static final long AFTER_END = 90;

    private final TrunkAndBranches network;
    private final Map<Side, Integer> most = new HashMap<>();

    private TrackDemand(TrunkAndBranches network) {
        this.network = network;
    }

    static TrackDemand of(List<Trip> trips, TrunkAndBranches network) {
        TrackDemand demand = new TrackDemand(network);
        List<ServiceDays> services = trips.stream().map(Trip::days).distinct().toList();
        services.stream()
                .flatMap(days -> days.around(days.from()))
                .distinct()
                .map(day -> services.stream().filter(days -> days.includes(day)).collect(Collectors.toSet()))
                .distinct()
                .forEach(running -> demand.addDay(DuplicateTrips.distinct(trips.stream()
                        .filter(trip -> running.contains(trip.days()))
                        .toList())));
        return demand;
    }

    int at(String station) {
        return most.getOrDefault(new Side(station, true), 1) + most.getOrDefault(new Side(station, false), 1);
    }

    private void addDay(List<Trip> trips) {
        Map<Side, NavigableMap<Long, Integer>> changes = new HashMap<>();
        trips.forEach(
                trip -> addTrip(trip.stops().stream().filter(Trip.Stop::timed).toList(), changes));
        changes.forEach((side, steps) -> {
            int present = 0;
            for (int step : steps.values()) {
                present += step;
                most.merge(side, present, Math::max);
            }
        });
    }

    private void addTrip(List<Trip.Stop> stops, Map<Side, NavigableMap<Long, Integer>> changes) {
        for (int i = 1; i < stops.size(); i++) {
            Trip.Stop from = stops.get(i - 1);
            Trip.Stop to = stops.get(i);
            double start = network.ordinate(from.station());
            double metres = network.ordinate(to.station()) - start;
            long left = from.leaves().toSeconds();
            long reached = to.reaches().toSeconds();
            List<String> way = network.way(from.station(), to.station());
            if (i == 1) {
                hold(changes, new Side(from.station(), metres > 0), left - BEFORE_START, left + AFTER);
            }
            for (int passed = 1; passed + 1 < way.size(); passed++) {
                long at = left + Math.round((reached - left) * (network.ordinate(way.get(passed)) - start) / metres);
                hold(changes, new Side(way.get(passed), metres > 0), at - BEFORE, at + AFTER);
            }
            if (way.size() > 1) {
                long until = i + 1 == stops.size()
                        ? reached + AFTER_END
                        : to.leaves().toSeconds() + AFTER;
                hold(changes, new Side(to.station(), metres > 0), reached - BEFORE, until);
            }
        }
    }

    private static void hold(Map<Side, NavigableMap<Long, Integer>> changes, Side side, long from, long until) {
        NavigableMap<Long, Integer> steps = changes.computeIfAbsent(side, key -> new TreeMap<>());
        steps.merge(from, 1, Integer::sum);
        steps.merge(until, -1, Integer::sum);
    }
}
