package dc1520.railway.layout.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Works out on which of its two sides a stop meets the lines toward other stops. A train that runs through puts its two
 * lines on opposite sides. Where that cannot hold for all trains, those that pass without a call come first, and then the
 * more numerous and straighter movements; the others reverse.
 */
final class StopSides {
    private static final double RIGHT_ANGLE = 90;

    /** Lines of one group have known sides relative to each other. */
    private record Placed(int group, boolean far) {}

    private final Stops stops;
    private final int stop;
    private final Map<Hop, Integer> calling;
    private final Set<Hop> passing = new LinkedHashSet<>();

    /** For a stop that is no neighbour, the neighbour by which trains leave for it. */
    private final Map<Integer, Integer> via = new HashMap<>();

    private final Map<Integer, Placed> placed = new HashMap<>();
    private boolean stale = true;

    /** @param calling how many trains call here between each two other stops */
    StopSides(Stops stops, int stop, Map<Hop, Integer> calling) {
        this.stops = stops;
        this.stop = stop;
        this.calling = calling;
    }

    void addPass(int from, int to) {
        stale |= passing.add(Hop.of(from, to));
    }

    void leaveFor(int distant, int neighbour) {
        via.put(distant, neighbour);
        stale = true;
    }

    /** Whether two neighbours lie on opposite sides, if the trains tell. */
    Optional<Boolean> opposite(int one, int other) {
        if (stale) {
            placeByTrains();
        }
        return placed(one).group() == placed(other).group()
                ? Optional.of(placed(one).far() != placed(other).far())
                : Optional.empty();
    }

    /** Whether a train comes by this neighbour and leaves for that stop at more than this angle. */
    boolean runsThrough(int neighbour, int distant, double angle) {
        return calling.keySet().stream()
                .filter(pair -> pair.low() == distant || pair.high() == distant)
                .anyMatch(pair -> first(pair.low() + pair.high() - distant) == neighbour && angle(pair) > angle);
    }

    /** The neighbours on one of the two sides. Where no train tells, the map does, by the clearest angles first. */
    List<Integer> oneSide(List<Integer> neighbours) {
        placeByTrains();
        List<Hop> pairs = new ArrayList<>();
        for (int i = 0; i < neighbours.size(); i++) {
            for (int earlier : neighbours.subList(0, i)) {
                pairs.add(Hop.of(earlier, neighbours.get(i)));
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> -Math.abs(angle(pair) - RIGHT_ANGLE)));
        pairs.forEach(pair -> place(pair, angle(pair) > RIGHT_ANGLE));
        stale = true;
        return neighbours.stream().filter(neighbour -> placed(neighbour).far()).toList();
    }

    private void placeByTrains() {
        placed.clear();
        passing.forEach(pair -> place(pair, true));
        Map<Hop, Double> weights = new LinkedHashMap<>();
        calling.forEach((pair, trains) -> weights.merge(
                Hop.of(first(pair.low()), first(pair.high())), trains * Math.pow(angle(pair), 2), Double::sum));
        weights.entrySet().stream()
                .sorted(Map.Entry.<Hop, Double>comparingByValue().reversed())
                .forEach(movement -> place(movement.getKey(), true));
        stale = false;
    }

    /** Does nothing if the two already have sides relative to each other. */
    private void place(Hop pair, boolean opposite) {
        Placed kept = placed(pair.low());
        Placed moved = placed(pair.high());
        if (kept.group() != moved.group()) {
            boolean turn = (kept.far() != moved.far()) != opposite;
            placed.replaceAll(
                    (line, at) -> at.group() == moved.group() ? new Placed(kept.group(), at.far() != turn) : at);
        }
    }

    private Placed placed(int line) {
        return placed.computeIfAbsent(line, alone -> new Placed(line, false));
    }

    private int first(int other) {
        return via.getOrDefault(other, other);
    }

    private double angle(Hop pair) {
        return stops.angle(pair.low(), stop, pair.high());
    }
}
