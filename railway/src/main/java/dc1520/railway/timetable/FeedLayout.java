package dc1520.railway.timetable;

import dc1520.railway.id.Direction;
import dc1520.railway.id.Parity;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.text.internal.Wording;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A line laid out from the rail stations of a GTFS feed, with the part of the timetable that runs on it. */
public final class FeedLayout {
    /**
     * A station of the line.
     *
     * @param ordinate metres along the line
     * @param tracks how many tracks its trains need: the most odd trains at once, plus the most even ones
     */
    public record Site(String name, double ordinate, int tracks) {}

    /**
     * A chain of stations.
     *
     * @param junction the station of an earlier branch that it leaves; empty for the trunk
     * @param outward the direction of trains that leave the junction for it
     * @param sites by rising ordinate, without the junction
     */
    public record Branch(Optional<String> junction, Direction outward, List<Site> sites) {
        /** @deprecated Give a {@link Direction}. */
        @Deprecated
        public Branch(Optional<String> junction, Parity away, List<Site> sites) {
            this(junction, away.direction(), sites);
        }

        /** @deprecated Use {@link #outward}. */
        @Deprecated
        public Parity away() {
            return Parity.of(outward);
        }
    }

    private static final int MOST_STATIONS = 500;

    private final LocatedFeed feed;
    private final List<Problem> notices = new ArrayList<>();
    private final List<Trip> trips;
    private final List<Branch> branches;

    private FeedLayout(LocatedFeed feed) {
        this.feed = feed;
        notices.addAll(feed.readingNotices());
        Map<String, Coordinates> places = feed.places();
        List<Trip> located = feed.located();
        Map<List<String>, Integer> patterns = new LinkedHashMap<>();
        located.stream()
                .filter(trip -> !trip.stops().isEmpty())
                .forEach(trip -> patterns.merge(trip.stations(), 1, Integer::sum));
        if (places.size() < 2 || places.size() > MOST_STATIONS) {
            throw new BadInput(
                    feed.place(),
                    "a line has from 2 to " + MOST_STATIONS + " stations, and the feed has " + places.size()
                            + "; choose a part of it by agency or by route");
        }
        Consumer<String> notice = message -> notices.add(Problem.warning(feed.place(), message));
        StationTree tree = StationTree.of(places, patterns.keySet());
        TrunkAndBranches network = new TrunkAndBranches(tree, patterns, feed.shapes(), notice);
        trips = fitting(located, network, notice);
        if (trips.isEmpty()) {
            throw new BadInput(feed.place(), "the feed's trains do not run along a line or a tree of lines");
        }
        network.orientBy(trips);
        branches = network.branches(TrackDemand.of(trips, network));
    }

    /** Reads a zip or a folder. Every fault is a {@link BadInput}. */
    public static FeedLayout read(Path feed) {
        return read(feed, List.of(), List.of());
    }

    /** Reads only these agencies and routes, as {@link TimetableFile#read(Path, List, List)} does. */
    public static FeedLayout read(Path feed, List<String> agencies, List<String> routes) {
        return new FeedLayout(LocatedFeed.read(feed, agencies, routes));
    }

    public String name() {
        return feed.name();
    }

    public ZoneId zone() {
        return feed.zone();
    }

    /** The trunk, then each branch after the one that it leaves. */
    public List<Branch> branches() {
        return branches;
    }

    /** Where the line differs from the feed. */
    public List<Problem> notices() {
        return List.copyOf(notices);
    }

    /** Writes the line's trains and their calendar into a line folder, as a small feed. */
    public void writeTimetable(Path line) {
        feed.writeTimetable(line, trips);
    }

    private List<Trip> fitting(List<Trip> located, TrunkAndBranches network, Consumer<String> notice) {
        List<Trip> fitting = new ArrayList<>();
        Set<String> cut = new LinkedHashSet<>();
        Set<String> lost = new LinkedHashSet<>();
        for (Trip trip : located) {
            List<Trip.Stop> part = longestPart(trip.stops(), network);
            if (part.stream().map(Trip.Stop::station).distinct().count() < 2) {
                lost.add(trip.number());
            } else {
                fitting.add(trip.over(trip.number(), part));
                if (part.size() < trip.stops().size()) {
                    cut.add(trip.number());
                }
            }
        }
        if (!cut.isEmpty()) {
            notice.accept("the network is not a tree, so these trains are cut short where they leave the line: "
                    + Wording.some(cut));
        }
        if (!lost.isEmpty()) {
            notice.accept("these trains do not run on the line and are left out: " + Wording.some(lost));
        }
        return fitting;
    }

    /** The most stops in a row, from one time to another, that the line joins. */
    private static List<Trip.Stop> longestPart(List<Trip.Stop> stops, TrunkAndBranches network) {
        List<Trip.Stop> longest = List.of();
        int start = 0;
        for (int i = 1; i < stops.size(); i++) {
            if (!stops.get(start).timed()
                    || !network.joins(stops.get(i - 1).station(), stops.get(i).station())) {
                start = i;
            } else if (stops.get(i).timed() && i + 1 - start > longest.size()) {
                longest = stops.subList(start, i + 1);
            }
        }
        return longest;
    }
}
