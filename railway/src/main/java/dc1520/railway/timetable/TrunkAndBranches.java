package dc1520.railway.timetable;

import dc1520.railway.id.Direction;
import dc1520.railway.text.internal.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Cuts a tree of stations into a trunk and branches, the way most trains run through it, and gives the ordinates. */
final class TrunkAndBranches {
    /** Metres between the axes of two stations, which leave room for both throats and a block. */
    static final double LEAST_SPACING = 1500;

    private static final double FIRST_ORDINATE = 2000;

    /** A hop whose way over the tree is this many times its straight line takes track that the tree lacks. */
    private static final double DETOUR = 2.5;

    private record Through(String from, String station, String to) {}

    private record Chain(Optional<String> junction, List<String> stations) {}

    private final StationTree tree;
    private final FeedShapes shapes;
    private final Map<Through, Integer> traffic = new HashMap<>();
    private final Map<String, Double> ordinates = new LinkedHashMap<>();
    private final List<Chain> chains = new ArrayList<>();
    private final List<String> stretched = new ArrayList<>();

    /** @param patterns how many trips stop at each series of stations */
    TrunkAndBranches(
            StationTree tree, Map<List<String>, Integer> patterns, FeedShapes shapes, Consumer<String> notices) {
        this.tree = tree;
        this.shapes = shapes;
        Map<String, Integer> calls = new LinkedHashMap<>();
        patterns.forEach((pattern, trips) -> {
            pattern.forEach(station -> calls.merge(station, trips, Integer::sum));
            countThrough(pattern, trips);
        });
        String busiest =
                Collections.max(calls.entrySet(), Map.Entry.comparingByValue()).getKey();
        List<String> outward = chain(busiest, busiest);
        String end = outward.get(outward.size() - 1);
        ordinates.put(end, 0.0);
        lay(Optional.empty(), chain(end, end), 1);
        for (int i = 0; i < chains.size(); i++) {
            chains.get(i).stations().forEach(this::layBranchesAt);
        }
        if (!stretched.isEmpty()) {
            notices.accept("these stations are moved apart to " + Math.round(LEAST_SPACING) + " m: "
                    + Wording.some(stretched));
        }
        List<String> apart = tree.stations().stream()
                .filter(station -> !ordinates.containsKey(station))
                .toList();
        if (!apart.isEmpty()) {
            notices.accept("the line is the part of the network around " + busiest + "; no train joins it to "
                    + Wording.some(apart));
        }
    }

    private void countThrough(List<String> pattern, int trips) {
        List<String> way = new ArrayList<>(pattern.subList(0, 1));
        for (int i = 1; i < pattern.size(); i++) {
            tree.way(pattern.get(i - 1), pattern.get(i)).stream().skip(1).forEach(way::add);
        }
        for (int i = 2; i < way.size(); i++) {
            traffic.merge(new Through(way.get(i - 2), way.get(i - 1), way.get(i)), trips, Integer::sum);
            traffic.merge(new Through(way.get(i), way.get(i - 1), way.get(i - 2)), trips, Integer::sum);
        }
    }

    private int trains(String from, String station, String to) {
        return traffic.getOrDefault(new Through(from, station, to), 0);
    }

    /** From this station to an end of the tree, going on at each junction as most trains do. */
    private List<String> chain(String cameFrom, String station) {
        List<String> chain = new ArrayList<>(List.of(station));
        tree.neighbours(station).stream()
                .filter(next -> !next.equals(cameFrom))
                .max(Comparator.comparingInt(next -> cameFrom.equals(station)
                        ? tree.neighbours(station).stream()
                                .mapToInt(from -> trains(from, station, next))
                                .sum()
                        : trains(cameFrom, station, next)))
                .ifPresent(next -> chain.addAll(chain(station, next)));
        return chain;
    }

    /** A branch leaves on the side that lets most of its trains run through the junction without reversing. */
    private void layBranchesAt(String junction) {
        for (String first : tree.neighbours(junction)) {
            if (!ordinates.containsKey(first)) {
                double pull = tree.neighbours(junction).stream()
                        .filter(ordinates::containsKey)
                        .mapToDouble(other ->
                                Math.signum(ordinate(junction) - ordinate(other)) * trains(other, junction, first))
                        .sum();
                lay(Optional.of(junction), chain(junction, first), pull >= 0 ? 1 : -1);
            }
        }
    }

    private void lay(Optional<String> junction, List<String> stations, int sign) {
        String previous = junction.orElse(stations.get(0));
        for (String station : stations.subList(junction.isPresent() ? 0 : 1, stations.size())) {
            double metres = 10.0 * Math.round(shapes.metres(tree.place(previous), tree.place(station)) / 10);
            if (metres < LEAST_SPACING) {
                stretched.add(previous + " – " + station);
            }
            ordinates.put(station, ordinate(previous) + sign * Math.max(metres, LEAST_SPACING));
            previous = station;
        }
        chains.add(new Chain(junction, stations));
    }

    /** Turns the line round if most trains would otherwise run against the parity of their numbers. */
    void orientBy(List<Trip> trips) {
        double agreement = 0;
        for (Trip trip : trips) {
            String digits = trip.number().replaceFirst("^\\D*(\\d*).*", "$1");
            String from = trip.stops().get(0).station();
            String to = trip.stops().get(trip.stops().size() - 1).station();
            if (!digits.isEmpty()) {
                boolean odd = Character.digit(digits.charAt(digits.length() - 1), 10) % 2 == 1;
                agreement += Math.signum(ordinate(to) - ordinate(from)) * (odd ? 1 : -1);
            }
        }
        int sign = agreement < 0 ? -1 : 1;
        double lowest = ordinates.values().stream()
                .mapToDouble(ordinate -> sign * ordinate)
                .min()
                .orElseThrow();
        ordinates.replaceAll((station, ordinate) -> FIRST_ORDINATE + sign * ordinate - lowest);
    }

    double ordinate(String station) {
        return Objects.requireNonNull(ordinates.get(station));
    }

    List<String> way(String from, String to) {
        return tree.way(from, to);
    }

    /** Whether a train can run from one station to the other without reversing, and by about the way it really goes. */
    boolean joins(String from, String to) {
        if (!ordinates.containsKey(from) || !ordinates.containsKey(to)) {
            return false;
        }
        List<String> way = way(from, to);
        double metres = 0;
        for (int i = 1; i < way.size(); i++) {
            if ((ordinate(way.get(i)) > ordinate(way.get(i - 1))) != (ordinate(to) > ordinate(from))) {
                return false;
            }
            metres += tree.straight(way.get(i - 1), way.get(i));
        }
        return metres <= DETOUR * tree.straight(from, to);
    }

    List<FeedLayout.Branch> branches(TrackDemand demand) {
        return chains.stream()
                .map(chain -> new FeedLayout.Branch(
                        chain.junction(),
                        chain.junction()
                                        .filter(junction -> ordinate(junction)
                                                > ordinate(chain.stations().get(0)))
                                        .isPresent()
                                ? Direction.EVEN
                                : Direction.ODD,
                        chain.stations().stream()
                                .map(station -> new FeedLayout.Site(station, ordinate(station), demand.at(station)))
                                .sorted(Comparator.comparingDouble(FeedLayout.Site::ordinate))
                                .toList()))
                .toList();
    }
}
