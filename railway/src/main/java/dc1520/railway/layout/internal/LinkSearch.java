package dc1520.railway.layout.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out which stops are neighbours. A feed tells only where trains call one after another. These hops are taken from
 * the shortest: one that can be run over the links found so far, without reversing and in about its time, is a train that
 * skips stops. Any other is a new link, which may close a ring or a triangle.
 */
final class LinkSearch {
    /** A way up to this many times the straight line is direct. */
    private static final double DIRECT = 1.3;

    private static final double LONGEST_DETOUR = 4;

    /** Metres by which positions may be out. */
    private static final double POSITION_ERROR = 100;

    /** Seconds by which rounded times may be out. */
    private static final double TIME_ERROR = 30;

    /** Seconds that a train gains by not braking for a stop and starting again. */
    private static final double STOP_LOSS = 45;

    /** Metres a second above which a train may be on a high-speed line of its own. */
    private static final double HIGH_SPEED = 160 / 3.6;

    /** No train is more than this many times as quick as the stopping trains over a winding way, or at high speed. */
    private static final double MOST_GAIN = 1.8;

    /** Each skipped stop, up to four, makes a quick run over a winding way likelier by this much. */
    private static final double GAIN_BY_STOP = 0.15;

    private static final int MOST_GAINING_STOPS = 4;

    /**
     * Degrees. Where no train is known to run through, a sharper turn is not made. If that is the only stop skipped, a
     * triangle is likelier, and the turn must be gentle.
     */
    private static final double SHARPEST_TURN = 80;

    private static final double GENTLE_TURN = 130;

    /** Degrees. A train that leaves a stop within this angle of where it came from is taken to reverse there. */
    private static final double TURNING_BACK = 30;

    /** Degrees within which a stop lies on a link: if the two lines meet again, and if they do not. */
    private static final double ON_LINK_IF_REJOINING = 25;

    private static final double ON_LINK = 10;

    /** A way from the start of a hop, as a linked list from its last stop back. */
    private record Way(@Nullable Way before, int stop, double metres, double estimate) {
        List<Integer> stops() {
            List<Integer> stops = new ArrayList<>();
            for (Way part = this; part != null; part = part.before) {
                stops.add(part.stop);
            }
            Collections.reverse(stops);
            return stops;
        }
    }

    private final Stops stops;
    private final Map<Hop, Double> seconds;
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final List<StopSides> sides = new ArrayList<>();
    private final Map<Hop, List<Integer>> ways = new LinkedHashMap<>();

    private LinkSearch(Stops stops, Map<Hop, Double> seconds, List<Map<Hop, Integer>> calling) {
        this.stops = stops;
        this.seconds = seconds;
        for (int stop = 0; stop < stops.count(); stop++) {
            neighbours.add(new ArrayList<>());
            sides.add(new StopSides(stops, stop, calling.get(stop)));
        }
        seconds.keySet().stream()
                .sorted(Comparator.comparingDouble((Hop hop) -> stops.straight(hop.low(), hop.high()))
                        .thenComparingDouble(this::seconds))
                .forEach(this::add);
    }

    static LinkSearch of(Stops stops, List<Course> courses) {
        Map<Hop, Double> seconds = new LinkedHashMap<>();
        Map<Hop, Integer> trains = new LinkedHashMap<>();
        List<Map<Hop, Integer>> calling = IntStream.range(0, stops.count())
                .<Map<Hop, Integer>>mapToObj(stop -> new LinkedHashMap<>())
                .toList();
        for (Course course : courses) {
            for (int i = 1; i <= course.last(); i++) {
                Hop hop = Hop.of(course.stop(i - 1), course.stop(i));
                double taken = course.calls().get(i).arrival()
                        - course.calls().get(i - 1).departure();
                int count = trains.merge(hop, 1, Integer::sum);
                seconds.merge(hop, taken, (mean, next) -> mean + (next - mean) / count);
                if (i < course.last()) {
                    calling.get(course.stop(i)).merge(Hop.of(course.stop(i - 1), course.stop(i + 1)), 1, Integer::sum);
                }
            }
        }
        LinkSearch search = new LinkSearch(stops, seconds, calling);
        while (search.addUnseenHops()) {
            search = new LinkSearch(stops, seconds, calling);
        }
        search.ways.keySet().retainAll(trains.keySet());
        return search;
    }

    /** For each hop that trains make, its stops from the lower index to the higher. */
    Map<Hop, List<Integer>> ways() {
        return ways;
    }

    StopSides sides(int stop) {
        return sides.get(stop);
    }

    private void add(Hop hop) {
        List<Integer> way = shortestWay(hop).filter(found -> inTime(hop, found)).orElse(List.of(hop.low(), hop.high()));
        ways.put(hop, way);
        if (way.size() == 2) {
            neighbours.get(hop.low()).add(hop.high());
            neighbours.get(hop.high()).add(hop.low());
            return;
        }
        sides(hop.low()).leaveFor(hop.high(), way.get(1));
        sides(hop.high()).leaveFor(hop.low(), way.get(way.size() - 2));
        for (int i = 1; i + 1 < way.size(); i++) {
            sides(way.get(i)).addPass(way.get(i - 1), way.get(i + 1));
        }
    }

    /** The shortest way on which the hop's trains reverse neither between its ends nor at them. */
    private Optional<List<Integer>> shortestWay(Hop hop) {
        int start = hop.low();
        int goal = hop.high();
        double longest = LONGEST_DETOUR * (stops.straight(start, goal) + POSITION_ERROR);
        Queue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::estimate));
        Set<List<Integer>> settled = new HashSet<>();
        open.add(new Way(null, start, 0, 0));
        while (!open.isEmpty()) {
            Way way = open.remove();
            Way before = way.before();
            if (way.stop() == goal) {
                return Optional.of(way.stops());
            }
            if (before != null && !settled.add(List.of(before.stop(), way.stop()))) {
                continue;
            }
            for (int next : neighbours.get(way.stop())) {
                double metres = way.metres() + stops.straight(way.stop(), next);
                double estimate = metres + stops.straight(next, goal);
                if (estimate <= longest
                        && next != start
                        && (before == null
                                ? !sides(start).runsThrough(next, goal, TURNING_BACK)
                                : passable(hop, before.stop(), way.stop(), next))
                        && (next != goal || !sides(goal).runsThrough(way.stop(), start, TURNING_BACK))) {
                    open.add(new Way(way, next, metres, estimate));
                }
            }
        }
        return Optional.empty();
    }

    private boolean passable(Hop hop, int from, int stop, int to) {
        double sharpest = hop.equals(Hop.of(from, to)) ? GENTLE_TURN : SHARPEST_TURN;
        return sides(stop).opposite(from, to).orElseGet(() -> stops.angle(from, stop, to) >= sharpest);
    }

    /** Whether the hop's time is that of a train on this way, and not of one on a shorter or faster line. */
    private boolean inTime(Hop hop, List<Integer> way) {
        double metres = 0;
        double stopping = 0;
        for (int i = 1; i < way.size(); i++) {
            metres += stops.straight(way.get(i - 1), way.get(i));
            stopping += seconds(Hop.of(way.get(i - 1), way.get(i)));
        }
        int skipped = way.size() - 2;
        double taken = seconds(hop) + TIME_ERROR;
        double gain = (stopping - STOP_LOSS * skipped) / taken;
        double detour = metres / (stops.straight(hop.low(), hop.high()) + POSITION_ERROR);
        if (detour <= DIRECT) {
            return gain <= MOST_GAIN || metres / taken <= HIGH_SPEED;
        }
        double likely = Math.sqrt(detour) * (1 + GAIN_BY_STOP * Math.min(skipped, MOST_GAINING_STOPS));
        return gain <= Math.min(likely, MOST_GAIN);
    }

    /**
     * Where trains skip alternate stops, none may call at both of two neighbours. One of them then lies on a link that
     * passes it by, and gets a hop to that link's far end.
     *
     * @return whether any hop was added
     */
    private boolean addUnseenHops() {
        int known = seconds.size();
        for (int stop = 0; stop < stops.count(); stop++) {
            for (int near : neighbours.get(stop)) {
                for (int far : neighbours.get(stop)) {
                    if (near != far && liesOn(near, stop, far)) {
                        double share = stops.straight(near, far) / stops.straight(stop, far);
                        seconds.putIfAbsent(Hop.of(near, far), share * seconds(Hop.of(stop, far)));
                    }
                }
            }
        }
        return seconds.size() > known;
    }

    private boolean liesOn(int near, int stop, int far) {
        double aside = Math.max(stops.angle(near, stop, far), stops.angle(near, far, stop));
        return aside <= ON_LINK_IF_REJOINING
                && !sides(stop).opposite(near, far).orElse(false)
                && (aside <= ON_LINK || rejoins(near, stop, far));
    }

    /** Whether links lead from one stop to the other without the stop that both are neighbours of. */
    private boolean rejoins(int near, int stop, int far) {
        List<Integer> reached = new ArrayList<>(List.of(near));
        Set<Integer> seen = new HashSet<>(List.of(stop, near));
        for (int i = 0; i < reached.size() && !seen.contains(far); i++) {
            neighbours.get(reached.get(i)).stream().filter(seen::add).forEach(reached::add);
        }
        return seen.contains(far);
    }

    private double seconds(Hop hop) {
        return Objects.requireNonNull(seconds.get(hop));
    }
}
