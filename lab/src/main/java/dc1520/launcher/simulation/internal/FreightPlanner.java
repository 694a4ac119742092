package dc1520.launcher.simulation.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RoutableWays;
import dc1520.railway.plan.internal.RoutableWays.Stand;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.server.details.internal.Particulars;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a day's unscheduled freight trains for any line. The same seed and day give the same trains. */
public final class FreightPlanner {

    public static final int MOST_TRAINS = 500;

    private static final int FIRST_NUMBER = 2101;
    /** Metres of a track that are left free for stopping short of the signal. */
    private static final double STOPPING_ROOM = 10;
    /** Trains start or end so many times more often where the line ends or branches, as the yards are there. */
    private static final int YARD_WEIGHT = 6;
    /** A yard avoids a track that the timetable uses within this time. */
    private static final Duration NEAR = Duration.ofMinutes(45);

    private static final int DRAWS_FOR_A_TRAIN = 200;

    private final Line line;
    private final RunRoutes routes;
    private final RoutableWays ways;
    private final DayPlan plan;
    private final SplittableRandom random;
    private final List<Station> ends = new ArrayList<>();
    private final Set<String> numbers;
    private final List<FreightTrain> trains = new ArrayList<>();

    private FreightPlanner(Railway railway, DayPlan plan, long seed) {
        this.line = railway.line();
        this.routes = new RunRoutes(railway);
        this.ways = new RoutableWays(routes);
        this.plan = plan;
        this.random = new SplittableRandom(
                new SplittableRandom(seed).nextLong() + plan.day().toEpochDay());
        this.numbers = plan.runs().stream().flatMap(PlannedRun::numbers).collect(Collectors.toCollection(HashSet::new));
        for (Station station : line.stations()) {
            if (!station.post()) {
                ends.addAll(Collections.nCopies(line.neighbours(station.id()).size() == 2 ? 1 : YARD_WEIGHT, station));
            }
        }
    }

    /** One train is announced in each equal part of the day. There are fewer only where the line has no way for them. */
    public static List<FreightTrain> plan(Railway railway, DayPlan plan, int count, long seed) {
        FreightPlanner planner = new FreightPlanner(railway, plan, seed);
        Instant midnight = plan.day().atStartOfDay(railway.line().timeZone()).toInstant();
        for (int i = 0; i < count && !planner.ends.isEmpty(); i++) {
            double share = (i + planner.random.nextDouble()) / count;
            Instant announced = midnight.plus(
                    Duration.ofMinutes((long) (share * Duration.ofDays(1).toMinutes())));
            Stream.generate(() -> planner.draw(announced))
                    .limit(DRAWS_FOR_A_TRAIN)
                    .filter(Optional::isPresent)
                    .findFirst()
                    .ifPresent(train -> planner.trains.add(train.orElseThrow()));
        }
        return List.copyOf(planner.trains);
    }

    /** Empty if no way joins the stations that were drawn, or the line bars the load from it. */
    private Optional<FreightTrain> draw(Instant announced) {
        StationId from = ends.get(random.nextInt(ends.size())).id();
        StationId to = ends.get(random.nextInt(ends.size())).id();
        List<DirectedSection> exits = line.network().leaving(from).stream()
                .filter(out -> out.to().isPresent() && !ways.sending(out).isEmpty())
                .toList();
        return ways.shortest(exits, any -> true, to)
                .filter(way -> !from.equals(to))
                .flatMap(way -> makeUp(from, to, way, announced));
    }

    private Optional<FreightTrain> makeUp(StationId from, StationId to, List<DirectedSection> way, Instant announced) {
        List<Stand> starts = ways.sending(way.get(0));
        List<Stand> finishes = ways.receiving(way.get(way.size() - 1), Optional.empty());
        int room = Math.min(wagonsHeld(starts), wagonsHeld(finishes));
        if (room < FreightConsist.FEWEST_WAGONS) {
            return Optional.empty();
        }
        FreightConsist wagons = FreightConsist.draw(random, room, line.loadLimits());
        Instant leaves = announced.plus(Duration.ofMinutes(random.nextInt(20, 41)));
        PlannedRun consist = new PlannedRun(new RunId(""), "", Category.FREIGHT, Direction.ODD, 0, 0, List.of())
                .carrying(wagons.metres(), wagons.load());
        boolean passes = IntStream.range(1, way.size())
                .allMatch(i ->
                        !usable(consist, ways.receiving(way.get(i - 1), Optional.of(way.get(i))), TrackLimits.Use.PASS)
                                        .isEmpty()
                                || line.station(way.get(i).from().orElseThrow()).post());
        if (!passes || usable(consist, finishes, TrackLimits.Use.END).isEmpty()) {
            return Optional.empty();
        }
        return usable(consist, starts, TrackLimits.Use.END).stream()
                .map(Stand::track)
                .min(Comparator.comparingLong((StationTrack track) -> rivals(track, leaves))
                        .thenComparing(StationTrack::main))
                .map(track -> new FreightTrain(
                        number(way.get(0).direction()),
                        announced,
                        leaves,
                        from,
                        track.name(),
                        to,
                        wagons.particulars(random, index(from, to), leaves)));
    }

    private int wagonsHeld(List<Stand> stands) {
        double metres = stands.stream()
                .mapToDouble(stand -> stand.track().length())
                .max()
                .orElse(0);
        return (int) ((metres - STOPPING_ROOM) / Particulars.WAGON_METRES);
    }

    private List<Stand> usable(PlannedRun consist, List<Stand> stands, TrackLimits.Use use) {
        return stands.stream()
                .filter(stand -> routes.limits()
                        .against(consist, stand.track(), stand.facing(), use)
                        .isEmpty())
                .filter(stand ->
                        use == TrackLimits.Use.PASS || stand.track().length() >= consist.length() + STOPPING_ROOM)
                .toList();
    }

    /** A train that starts from a track can take no other, so it counts for more than one that comes in. */
    private long rivals(StationTrack track, Instant leaves) {
        Predicate<Instant> near = time -> Duration.between(time, leaves).abs().compareTo(NEAR) < 0;
        StationId station = track.section().station();
        long timetabled = plan.runs().stream()
                .flatMap(run -> run.calls().stream())
                .filter(call ->
                        call.station().equals(station) && call.track().equals(track.name()) && near.test(call.time()))
                .mapToLong(call -> call.arrival().isEmpty() ? 100 : 1)
                .sum();
        long own = trains.stream()
                .filter(train ->
                        train.from().equals(station) && train.track().equals(track.name()) && near.test(train.leaves()))
                .count();
        return timetabled + 10 * own;
    }

    private String number(Direction direction) {
        int number = FIRST_NUMBER + (direction == Direction.ODD ? 0 : 1);
        while (!numbers.add(String.valueOf(number))) {
            number += 2;
        }
        return String.valueOf(number);
    }

    /** The serial runs on from day to day, so that trains of two days do not share an index. */
    private String index(StationId from, StationId to) {
        long serial = Math.floorMod(plan.day().toEpochDay() * 333 + trains.size(), 999) + 1;
        return String.format(Locale.ROOT, "%04d-%03d-%04d", code(from), serial, code(to));
    }

    private int code(StationId station) {
        return 1000 + line.stations().indexOf(line.station(station)) % 9000;
    }
}
