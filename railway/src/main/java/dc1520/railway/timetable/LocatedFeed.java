package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.text.internal.Wording;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;

/** The rail trips of a GTFS feed over the stops that have a position. A line is laid out from it. */
public final class LocatedFeed {
    private final FeedFiles files;
    private final FeedReader feed;
    private final ZoneId zone;
    private final List<Problem> notices = new ArrayList<>();
    private final Map<String, Coordinates> places = new LinkedHashMap<>();
    private final FeedShapes shapes;
    private final List<Trip> located;

    private LocatedFeed(FeedFiles files, FeedChoice choice) {
        this.files = files;
        feed = new FeedReader(files, choice);
        zone = feed.agency().requireZone();
        notices.addAll(feed.timetable().warnings());
        locate();
        shapes = FeedShapes.read(files, feed.shapes(), notices::add);
        located = feed.timetable().trips().stream()
                .map(trip -> trip.over(
                        trip.number(),
                        trip.stops().stream()
                                .filter(stop -> places.containsKey(stop.station()))
                                .toList()))
                .toList();
    }

    /** Reads a zip or a folder, as {@link TimetableFile#read(Path, List, List)} does. Every fault is a {@link BadInput}. */
    public static LocatedFeed read(Path feed, List<String> agencies, List<String> routes) {
        return new LocatedFeed(FeedFiles.of(feed), new FeedChoice(agencies, routes));
    }

    public String name() {
        return feed.agency().name();
    }

    public ZoneId zone() {
        return zone;
    }

    /** The feed as a whole, for messages. */
    public Place place() {
        return new Place(files.name(), 0);
    }

    /** What was left out, or is in doubt. */
    public List<Problem> notices() {
        List<Problem> all = new ArrayList<>(notices);
        Set<String> lost = new LinkedHashSet<>();
        located.stream().filter(trip -> !runs(timedPart(trip))).forEach(trip -> lost.add(trip.number()));
        if (!lost.isEmpty()) {
            all.add(Problem.warning(
                    place(),
                    "these trains have times at fewer than two stops with a position, and are left out: "
                            + Wording.some(lost)));
        }
        return all;
    }

    /** Each trip from its first to its last timed stop with a position. */
    public List<Trip> trips() {
        return located.stream()
                .map(LocatedFeed::timedPart)
                .filter(LocatedFeed::runs)
                .toList();
    }

    /**
     * For each of {@link #trips}, the kinds of day on which it is a train of its own. Days on which the same services run
     * are of one kind.
     */
    public List<BitSet> dayTypes() {
        return DuplicateTrips.ownDayTypes(trips());
    }

    /** Metres in a straight line. */
    public double straight(String from, String to) {
        return position(from).metresTo(position(to));
    }

    /** Metres along the shape of a trip, if it has one that passes both stops. */
    public OptionalDouble along(Trip trip, String from, String to) {
        return shapes.metres(feed.shapeOf(trip), position(from), position(to));
    }

    /** Writes the trips and their calendar into a line folder, as a small feed. */
    public void writeTimetable(Path line) {
        writeTimetable(line, trips());
    }

    void writeTimetable(Path line, List<Trip> trips) {
        FeedWriter.write(line.resolve(TimetableFile.FEED_FOLDER), feed.agency(), feed.stations(), trips);
    }

    /** The notices of reading alone, for a layout that chooses its own trips from {@link #located}. */
    List<Problem> readingNotices() {
        return notices;
    }

    /** Every trip, with whatever stops it has left. */
    List<Trip> located() {
        return located;
    }

    Map<String, Coordinates> places() {
        return places;
    }

    FeedShapes shapes() {
        return shapes;
    }

    private Coordinates position(String stop) {
        return Objects.requireNonNull(places.get(stop));
    }

    private static Trip timedPart(Trip trip) {
        List<Trip.Stop> stops = trip.stops();
        int first = 0;
        int end = stops.size();
        while (first < end && !stops.get(first).timed()) {
            first++;
        }
        while (first < end && !stops.get(end - 1).timed()) {
            end--;
        }
        return end - first == stops.size() ? trip : trip.over(trip.number(), stops.subList(first, end));
    }

    private static boolean runs(Trip trip) {
        return trip.stops().stream()
                .anyMatch(stop -> !stop.station().equals(trip.stops().get(0).station()));
    }

    /** A station with no position cannot be laid out, so trains run past it. */
    private void locate() {
        Map<String, Problem> unplaced = new LinkedHashMap<>();
        for (String station : feed.timetable().trips().stream()
                .flatMap(trip -> trip.stations().stream())
                .distinct()
                .toList()) {
            try {
                places.put(station, feed.stations().coordinates(station));
            } catch (BadInput fault) {
                unplaced.put(station, fault.problems().get(0));
            }
        }
        unplaced.values().stream().findFirst().ifPresent(first -> {
            if (places.size() < 2) {
                throw new BadInput(List.of(first));
            }
            notices.add(Problem.warning(
                    first.place(),
                    first.message() + "; these stations have no position and are left out of the line: "
                            + Wording.some(unplaced.keySet())));
        });
    }
}
