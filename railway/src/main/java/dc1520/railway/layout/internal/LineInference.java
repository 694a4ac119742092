package dc1520.railway.layout.internal;

import dc1520.railway.line.Side;
import dc1520.railway.problem.BadInput;
import dc1520.railway.timetable.LocatedFeed;
import dc1520.railway.timetable.Trip;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Infers a line from a feed: first its shape, then its traffic, and from that its stations, tracks and corridors. */
public final class LineInference {
    private static final int MOST_STOPS = 10_000;
    private static final int MOST_STATIONS = 2000;

    private static final int SPEED_STEP = 20;
    private static final int LOWEST_SPEED = 60;
    private static final int HIGHEST_SPEED = 250;

    /** A train runs freely with this many blocks between it and the one ahead, which may stand for so many seconds. */
    private static final int BLOCKS_IN_HEADWAY = 3;

    private static final double STAND = 45;
    private static final int BLOCK_STEP = 100;
    private static final int SHORTEST_BLOCK = 300;
    private static final int LONGEST_BLOCK = 2500;

    /** Trains an hour in one direction that lines can bring together onto one pair of main tracks. */
    private static final int TRAINS_OVER_JUNCTION = 20;

    private static final int MOST_MAIN_TRACKS = 8;

    private final Stops stops;
    private final StopNetwork network;
    private final List<Course> legs = new ArrayList<>();

    /** The first stop of each leg that follows a reversal. */
    private final List<String> reversals = new ArrayList<>();

    private final Traffic traffic;
    private final StationChoice choice;

    private LineInference(LocatedFeed feed) {
        List<Trip> trips = feed.trips();
        if (trips.isEmpty()) {
            throw new BadInput(feed.place(), "no train has times at two stops with a position");
        }
        stops = new Stops(feed, trips);
        requireAtMost(feed, MOST_STOPS, stops.count(), "stops");
        List<BitSet> days = feed.dayTypes();
        List<Course> courses = IntStream.range(0, trips.size())
                .mapToObj(i -> Course.listed(trips.get(i), days.get(i), stops))
                .toList();
        network = new StopNetwork(feed, stops, courses);
        for (Course course : courses) {
            List<Course> parts = course.over(network);
            legs.addAll(parts);
            parts.stream().skip(1).forEach(part -> reversals.add(stops.name(part.stop(0))));
        }
        traffic = new Traffic(network, legs);
        choice = new StationChoice(network, traffic);
        requireAtMost(feed, MOST_STATIONS, choice.stations().size(), "stations");
    }

    /** A feed that is too large for one line is a {@link BadInput}. */
    public static InferredLine of(LocatedFeed feed) {
        return new LineInference(feed).line();
    }

    private static void requireAtMost(LocatedFeed feed, int most, int count, String things) {
        if (count > most) {
            throw new BadInput(
                    feed.place(),
                    "a line has at most " + most + " " + things + ", and the feed needs " + count
                            + "; choose a part of it by agency or by route");
        }
    }

    private InferredLine line() {
        List<List<Stretch>> corridors = new CorridorChoice(network, traffic, choice).of(legs);
        SectionOrder order = new SectionOrder(network, corridors);
        Map<Hop, InferredLine.Section> byKey = new LinkedHashMap<>();
        order.sections().forEach(stretch -> byKey.put(stretch.key(), section(stretch, order)));
        List<InferredLine.Station> stations =
                order.stations().stream().map(this::station).toList();
        List<InferredLine.Section> sections = List.copyOf(byKey.values());
        return new InferredLine(
                stations,
                sections,
                corridors(corridors, byKey),
                order.areas().stream().map(this::names).toList(),
                new Guesses(network, stations, sections).sentences(order.networks(), reversals));
    }

    /** A corridor is named after its ends, and after a stop of its own if it closes a ring or another has the same ends. */
    private List<InferredLine.Corridor> corridors(List<List<Stretch>> ways, Map<Hop, InferredLine.Section> sections) {
        List<InferredLine.Corridor> corridors = new ArrayList<>();
        Set<Hop> ends = new HashSet<>();
        Set<Integer> named = new HashSet<>();
        for (List<Stretch> way : ways) {
            int first = way.get(0).first();
            int last = way.get(way.size() - 1).last();
            List<Integer> own = way.stream()
                    .flatMap(stretch -> stretch.stops().stream())
                    .filter(stop -> named.add(stop) && stop != first && stop != last)
                    .toList();
            boolean plain = ends.add(Hop.of(first, last))
                    && way.stream().map(Stretch::first).noneMatch(station -> station == last);
            String name = plain || own.isEmpty()
                    ? String.join(" — ", names(List.of(first, last)))
                            + (plain ? "" : " (" + (corridors.size() + 1) + ")")
                    : String.join(" — ", names(List.of(first, own.get(own.size() / 2), last)));
            corridors.add(new InferredLine.Corridor(
                    name,
                    names(Stream.concat(Stream.of(first), way.stream().map(Stretch::last))
                            .toList()),
                    way.stream()
                            .map(stretch -> Objects.requireNonNull(sections.get(stretch.key())))
                            .toList()));
        }
        return corridors;
    }

    private InferredLine.Station station(int stop) {
        List<List<Stretch>> sides = Stream.of(true, false)
                .map(side -> choice.leaving(stop).stream()
                        .filter(out -> network.side(stop, out.second()) == side)
                        .toList())
                .filter(side -> !side.isEmpty())
                .toList();
        int widest =
                choice.leaving(stop).stream().mapToInt(Stretch::tracks).max().orElseThrow();
        int abreast = sides.stream().mapToInt(this::mainTracks).min().orElseThrow();
        int mains = Math.max(widest, Math.min(MOST_MAIN_TRACKS, abreast));
        return new InferredLine.Station(
                stops.name(stop), choice.causes(stop), traffic.at(stop).tracks(mains, mains > widest), mains);
    }

    /** The main tracks that the line sections on one side could use: all their own, if they are too busy to merge. */
    private int mainTracks(List<Stretch> side) {
        int trains = side.stream()
                .mapToInt(out -> traffic.on(out.links().get(0)).peak())
                .sum();
        return trains > TRAINS_OVER_JUNCTION
                ? side.stream().mapToInt(Stretch::tracks).sum()
                : 1;
    }

    private InferredLine.Section section(Stretch stretch, SectionOrder order) {
        double needed = stretch.links().stream()
                .mapToDouble(link -> traffic.on(link).speed())
                .max()
                .orElseThrow();
        int speed = (int) Math.min(HIGHEST_SPEED, Math.max(LOWEST_SPEED, SPEED_STEP * Math.ceil(needed / SPEED_STEP)));
        return new InferredLine.Section(
                names(stretch.stops()),
                stretch.links().stream().map(network::metres).toList(),
                order.leavesOnLeft(stretch) ? Side.LEFT : Side.RIGHT,
                order.leavesOnLeft(stretch.reversed()) ? Side.LEFT : Side.RIGHT,
                stretch.tracks(),
                speed,
                blockLength(stretch, speed));
    }

    /** Short enough for the headway, but never shorter than a train needs to stop. */
    private int blockLength(Stretch stretch, int speed) {
        double carrying = stretch.links().stream()
                .mapToDouble(link -> (traffic.on(link).headway() - STAND)
                        * network.metres(link)
                        / Math.max(STAND, traffic.on(link).meanSeconds())
                        / BLOCKS_IN_HEADWAY)
                .min()
                .orElseThrow();
        double braking = Math.pow(speed / 3.6, 2) / (2 * Traffic.ACCELERATION);
        double steps =
                Math.max(Math.floor(Math.min(LONGEST_BLOCK, carrying) / BLOCK_STEP), Math.ceil(braking / BLOCK_STEP));
        return Math.max(SHORTEST_BLOCK, BLOCK_STEP * (int) steps);
    }

    private List<String> names(List<Integer> some) {
        return some.stream().map(stops::name).toList();
    }
}
