package dc1520.server.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** When each train arrives and leaves at each of its visits, and on which track. */
public final class Schedule {
    /** The time of what never happens, because trains have locked each other in. */
    public static final int NEVER = Integer.MAX_VALUE / 4;

    /** A second of lateness at a stop on the way counts this share of one at the end of the run. */
    private static final double ON_THE_WAY = 0.02;
    /** Times are uncertain by about this many seconds, so a train that would only just be on time costs a little. */
    private static final double MARGIN = 90;

    final int[][] arrivals;
    final int[][] departures;
    final long[][] tracks;
    final List<Precedence> hindrances = new ArrayList<>();
    /** Where a train came soon after another without being held up by it. */
    final List<Precedence> closeBehind = new ArrayList<>();
    /** The precedences that held a train at some time. The others made no difference. */
    final Set<Precedence> binding = new HashSet<>();

    long steps;

    private final Traffic traffic;

    Schedule(Traffic traffic) {
        this.traffic = traffic;
        int trains = traffic.journeys().size();
        arrivals = new int[trains][];
        departures = new int[trains][];
        tracks = new long[trains][];
        for (int train = 0; train < trains; train++) {
            int visits = traffic.journeys().get(train).visits().size();
            arrivals[train] = new int[visits];
            Arrays.fill(arrivals[train], NEVER);
            departures[train] = arrivals[train].clone();
            tracks[train] = new long[visits];
        }
    }

    public int arrival(int train, int visit) {
        return arrivals[train][visit];
    }

    public int departure(int train, int visit) {
        return departures[train][visit];
    }

    /** The track's place among its station's tracks. */
    public int track(int train, int visit) {
        return Long.numberOfTrailingZeros(tracks[train][visit]);
    }

    /** Seconds by which a train ends its run late. */
    public int delay(int train) {
        List<Traffic.Visit> visits = traffic.journeys().get(train).visits();
        return Math.max(
                0,
                arrivals[train][visits.size() - 1]
                        - visits.get(visits.size() - 1).due());
    }

    public long weightedDelay() {
        return IntStream.range(0, arrivals.length)
                .mapToLong(train -> (long) traffic.journeys().get(train).weight() * delay(train))
                .sum();
    }

    /** The trains that take a link, in order. */
    public List<Integer> order(int link) {
        NavigableMap<Long, Integer> byTime = new TreeMap<>();
        for (int train = 0; train < arrivals.length; train++) {
            List<Traffic.Visit> visits = traffic.journeys().get(train).visits();
            for (int visit = 0; visit < visits.size(); visit++) {
                if (visits.get(visit).link() == link) {
                    byTime.put((long) departures[train][visit] * arrivals.length + train, train);
                }
            }
        }
        return List.copyOf(byTime.values());
    }

    /** The weighted lateness that the search minimises. */
    double cost() {
        double cost = 0;
        for (int train = 0; train < arrivals.length; train++) {
            Traffic.Journey journey = traffic.journeys().get(train);
            double late = expected(arrivals[train][journey.visits().size() - 1]
                    - journey.visits().get(journey.visits().size() - 1).due());
            for (int visit = 0; visit < journey.visits().size() - 1; visit++) {
                Traffic.Visit at = journey.visits().get(visit);
                late += at.dwell() > 0 ? ON_THE_WAY * Math.max(0, arrivals[train][visit] - at.due()) : 0;
            }
            cost += journey.weight() * journey.certainty() * late;
        }
        return cost;
    }

    /** The mean lateness of a train whose arrival is spread evenly over the margin on both sides. */
    private static double expected(int late) {
        return late >= MARGIN ? late : Math.pow(Math.max(0, late + MARGIN), 2) / (4 * MARGIN);
    }
}
