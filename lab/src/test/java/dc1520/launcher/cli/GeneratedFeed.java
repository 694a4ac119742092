package dc1520.launcher.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded GTFS feed of a network whose true shape is known. Each stop has a child platform for each direction. */
final class GeneratedFeed {
    enum Shape {
        /** A trunk with branches at both ends, and expresses. */
        TREE,
        /** A ring with a tail, and expresses that take either side of it. */
        RING,
        /** Three lines that meet in a triangle, with trains over each of its sides. */
        TRIANGLE,
        /** A metro circle, crossed at two of its stops by another line. */
        CIRCLE,
        /** A metro of five lines, four of them over one trunk, with two triangles and a timed transfer. */
        METRO
    }

    /** Kilometres east and north. */
    private record Point(double east, double north) {
        double metresTo(Point other) {
            return 1000 * Math.hypot(east - other.east, north - other.north);
        }
    }

    /** Times are seconds after the train's start. */
    private record Call(String stop, int arrival, int departure, boolean stops) {}

    /** When a line's trains reach the end of a link, again and again. */
    private record Slot(int time, int period) {}

    private static final int SLOT = 10;
    private static final int AMPLE_GAP = 150;
    private static final int TRANSFER = 120;
    private static final double KM_IN_DEGREE = 111.195;
    private static final double ACCELERATION = 0.7;
    private static final int DWELL = 30;
    private static final int FIRST_TRAIN = 5 * 3600;

    private final Random random;
    private final int hours;
    private final Map<String, Point> stops = new LinkedHashMap<>();
    private final Set<Set<String>> links = new HashSet<>();
    private final List<String> trips = new ArrayList<>();
    private final List<String> calls = new ArrayList<>();
    private final Map<List<String>, List<Slot>> paths = new HashMap<>();

    /** The stop at which trains wait for each other's passengers. */
    private String transfer = "";

    private double metresASecond = 100 / 3.6;

    /** @param hours for how long trains keep setting out */
    GeneratedFeed(Shape shape, long seed, int hours) {
        this.random = new Random(seed);
        this.hours = hours;
        switch (shape) {
            case TREE -> tree();
            case RING -> ring();
            case TRIANGLE -> triangle();
            case CIRCLE -> circle();
            case METRO -> metro();
        }
    }

    /** Each two stops that are neighbours. */
    Set<Set<String>> links() {
        return links;
    }

    int trains() {
        return trips.size();
    }

    private void tree() {
        at("West", 0, 0).at("East", 30, 4).at("Far West", -30, 5).at("South West", -18, -22);
        at("Far East", 65, 0).at("North East", 45, 32);
        List<String> trunk = line("West", "East", 4);
        List<String> main = join(line("Far West", "West", 6), trunk, line("East", "Far East", 6));
        List<String> branch = join(line("South West", "West", 7), trunk, line("East", "North East", 7));
        bothWays(main, 60, 1);
        bothWays(branch, 120, 1);
        bothWays(main, 120, 4);
    }

    private void ring() {
        at("Tail", -25, 0)
                .at("West", 0, 0)
                .at("North", 18, 16)
                .at("East", 40, 0)
                .at("South", 22, -17);
        List<String> tail = line("Tail", "West", 6);
        List<String> north = join(line("West", "North", 5), line("North", "East", 5));
        List<String> south = join(line("East", "South", 5), line("South", "West", 5));
        bothWays(join(tail, north, south, reversed(tail)), 120, 1);
        bothWays(join(tail, north), 180, 3);
        bothWays(join(south, reversed(tail)), 180, 3);
    }

    private void triangle() {
        at("A", 0, 0)
                .at("B", 6, 0)
                .at("C", 3, -4)
                .at("West", -30, 6)
                .at("East", 34, 8)
                .at("South", 4, -32);
        List<String> west = line("West", "A", 6);
        List<String> east = line("B", "East", 6);
        List<String> south = line("C", "South", 6);
        bothWays(join(west, line("A", "B", 9), east), 60, 1);
        bothWays(join(west, line("A", "C", 9), south), 60, 1);
        bothWays(join(reversed(east), line("B", "C", 9), south), 120, 2);
    }

    private void circle() {
        metresASecond = 70 / 3.6;
        List<String> round = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            at("Circle " + i, 2.5 * Math.cos(i * Math.PI / 8), 2.5 * Math.sin(i * Math.PI / 8));
            round.add("Circle " + i);
        }
        round.add("Circle 0");
        at("West", -8, 1).at("East", 9, -1);
        bothWays(round, 4, 1);
        bothWays(
                join(line("West", "Circle 8", 1), line("Circle 8", "Circle 0", 0.5), line("Circle 0", "East", 1)),
                4,
                1);
    }

    private void metro() {
        metresASecond = 90 / 3.6;
        at("Harbour", 0, 0)
                .at("Centre", 2.1, -0.1)
                .at("Lake", 2.6, -0.9)
                .at("Uptown", 2.3, 0.5)
                .at("Fork", 2.5, 2.7);
        at("Quay", -9, -1.3).at("Market", -10.6, -2.8).at("Hill", -15, -11).at("Bay", -10.5, -18.5);
        at("Airport", -8.3, -21)
                .at("South End", -9, -23.5)
                .at("North End", -5, 15)
                .at("East End", 32, 23);
        at("Fair", 15, -12).at("Valley", 35, -11.5).at("Far South", 33, -40);
        List<String> trunk = join(line("Hill", "Market", 2), line("Market", "Quay", 0.55), line("Quay", "Harbour", 12));
        List<String> peninsula = line("Bay", "Hill", 3);
        List<String> town = List.of("Centre", "Uptown", "Fork");
        List<String> north = line("Fork", "North End", 2.5);
        List<String> shore = line("Lake", "Fair", 4);
        List<String> south = line("Fair", "Far South", 5);
        List<String> toTown = join(trunk, List.of("Harbour", "Centre"), town);
        List<String> toShore = join(trunk, List.of("Harbour", "Lake"), shore);
        int headway = 11;
        transfer = "Fork";
        bothWays(join(List.of("Airport", "Bay"), peninsula, toTown, line("Fork", "East End", 5)), headway, 1);
        bothWays(join(toShore, south), headway, 1);
        bothWays(join(List.of("South End", "Bay"), peninsula, toTown, north), headway, 1);
        bothWays(join(toShore, line("Fair", "Valley", 7)), headway, 1);
        bothWays(join(reversed(south), reversed(shore), List.of("Lake", "Centre"), town, north), headway, 1);
        bothWays(List.of("Airport", "South End"), 3 * headway, 1);
    }

    private GeneratedFeed at(String name, double east, double north) {
        stops.put(name, new Point(east, north));
        return this;
    }

    /** Makes stops about so many kilometres apart between two others, and gives them all in order. */
    private List<String> line(String from, String to, double spacing) {
        Point start = point(from);
        Point end = point(to);
        int count = (int) Math.max(1, Math.round(start.metresTo(end) / 1000 / spacing));
        List<String> line = new ArrayList<>(List.of(from));
        for (int i = 1; i < count; i++) {
            double along = (i + 0.4 * (random.nextDouble() - 0.5)) / count;
            double aside = 0.4 * (random.nextDouble() - 0.5) / count;
            double east = end.east() - start.east();
            double north = end.north() - start.north();
            line.add("Stop " + stops.size());
            at(line.get(i), start.east() + along * east - aside * north, start.north() + along * north + aside * east);
        }
        line.add(to);
        return line;
    }

    /** Each part begins where the one before ends. */
    @SafeVarargs
    private static List<String> join(List<String>... parts) {
        List<String> all = new ArrayList<>(parts[0].subList(0, 1));
        for (List<String> part : parts) {
            all.addAll(part.subList(1, part.size()));
        }
        return all;
    }

    private static List<String> reversed(List<String> line) {
        List<String> back = new ArrayList<>(line);
        Collections.reverse(back);
        return back;
    }

    /**
     * @param headway minutes
     * @param every it calls at its ends, and at each stop with this step
     */
    private void bothWays(List<String> line, int headway, int every) {
        IntStream.range(1, line.size()).forEach(i -> links.add(Set.of(line.get(i - 1), line.get(i))));
        for (int direction = 0; direction < 2; direction++) {
            List<String> way = direction == 0 ? line : reversed(line);
            List<Call> pattern = new ArrayList<>(List.of(new Call(way.get(0), 0, DWELL, true)));
            for (int i = 1; i < way.size(); i++) {
                boolean calls = i % every == 0 || i + 1 == way.size();
                double running = 1.1 * point(way.get(i - 1)).metresTo(point(way.get(i))) / metresASecond;
                int arrival =
                        pattern.get(i - 1).departure() + (int) (running + (calls ? metresASecond / ACCELERATION : 0));
                int dwell = way.get(i).equals(transfer) ? TRANSFER : DWELL;
                pattern.add(new Call(way.get(i), arrival, arrival + (calls ? dwell : 0), calls));
            }
            int period = 60 * headway;
            int first = random.nextInt(period);
            int offset = IntStream.range(0, period / SLOT)
                    .mapToObj(slot -> (first + SLOT * slot) % period)
                    .max(Comparator.comparingInt(slot -> leastGap(pattern, slot, period)))
                    .orElseThrow();
            for (int i = 1; i < way.size(); i++) {
                paths.computeIfAbsent(way.subList(i - 1, i + 1), link -> new ArrayList<>())
                        .add(new Slot(offset + pattern.get(i).arrival(), period));
            }
            for (int start = offset; start < 3600 * hours; start += period) {
                trip(pattern, FIRST_TRAIN + start, direction);
            }
        }
    }

    /** The fewest seconds between these trains and those of earlier lines that run the same way, up to what is ample. */
    private int leastGap(List<Call> pattern, int offset, int period) {
        int least = AMPLE_GAP;
        for (int i = 1; i < pattern.size(); i++) {
            List<String> link =
                    List.of(pattern.get(i - 1).stop(), pattern.get(i).stop());
            for (Slot other : paths.getOrDefault(link, List.of())) {
                int cycle = BigInteger.valueOf(period)
                        .gcd(BigInteger.valueOf(other.period()))
                        .intValue();
                int gap = Math.floorMod(offset + pattern.get(i).arrival() - other.time(), cycle);
                least = Math.min(least, Math.min(gap, cycle - gap));
            }
        }
        return least;
    }

    private void trip(List<Call> pattern, int start, int direction) {
        String id = "T" + (trips.size() + 1);
        trips.add("line,daily," + id);
        pattern.stream()
                .filter(Call::stops)
                .forEach(call -> calls.add(String.join(
                        ",",
                        id,
                        time(start + call.arrival()),
                        time(start + call.departure()),
                        call.stop() + "/" + direction,
                        String.valueOf(calls.size()))));
    }

    private static String time(int seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private Point point(String stop) {
        return Objects.requireNonNull(stops.get(stop));
    }

    Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        write(folder, "agency", "agency_name,agency_timezone", List.of("Generated,Europe/Riga"));
        write(folder, "routes", "route_id,route_type", List.of("line,1"));
        write(
                folder,
                "calendar",
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
                List.of("daily,1,1,1,1,1,1,1,20260101,20261231"));
        List<String> rows = new ArrayList<>();
        stops.forEach((name, at) -> {
            String place = String.format(
                    Locale.ROOT, ",%s,%.6f,%.6f,", name, 1 + at.north() / KM_IN_DEGREE, 30 + at.east() / KM_IN_DEGREE);
            rows.addAll(List.of(name + place, name + "/0" + place + name, name + "/1" + place + name));
        });
        write(folder, "stops", "stop_id,stop_name,stop_lat,stop_lon,parent_station", rows);
        write(folder, "trips", "route_id,service_id,trip_id", trips);
        write(folder, "stop_times", "trip_id,arrival_time,departure_time,stop_id,stop_sequence", calls);
        return folder;
    }

    private static void write(Path folder, String table, String heading, List<String> rows) throws IOException {
        Files.write(
                folder.resolve(table + ".txt"),
                Stream.concat(Stream.of(heading), rows.stream()).toList());
    }
}
