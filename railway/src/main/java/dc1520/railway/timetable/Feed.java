package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The rail part of a GTFS feed.
 *
 * @param shapes the ids of the shapes that its trains follow
 */
record Feed(Timetable timetable, FeedStations stations, Set<String> shapes) {
    static final String LONG_DISTANCE = "passenger";
    static final String SUBURBAN = "suburban";

    private static final Column ROUTE = Column.required("route_id");
    private static final Column ROUTE_TYPE = Column.required("route_type");
    private static final Column NUMBER = Column.optional("trip_short_name");
    private static final Column SHAPE = Column.optional("shape_id");

    /** By these two, a feed that {@link FeedWriter} wrote tells which departure of which repeated trip a trip was. */
    private static final Column REPEAT_OF = Column.optional("repeat_of");

    private static final Column REPEAT_START = Column.optional("repeat_start");
    private static final Set<Integer> LONG_DISTANCE_TYPES = Set.of(101, 102, 103, 104, 105);

    /** A feed tells nothing of rolling stock, so its trains are taken for short units. */
    private static final double UNIT_LENGTH = 150;

    static Feed read(FeedFiles files) {
        Map<String, Integer> routeTypes = new HashMap<>();
        Faults.forEach(
                files.require("routes.txt", ROUTE, ROUTE_TYPE),
                row -> routeTypes.put(row.require(ROUTE), row.integer(ROUTE_TYPE)));
        Predicate<Integer> wanted =
                routeTypes.values().stream().anyMatch(Feed::railway) ? Feed::railway : Feed::urbanRail;

        Set<String> listed = new HashSet<>();
        Map<String, Row> chosen = new LinkedHashMap<>();
        Faults.forEach(
                files.require(
                        "trips.txt",
                        ROUTE,
                        FeedCalendar.SERVICE,
                        FeedStopTimes.TRIP,
                        NUMBER,
                        SHAPE,
                        REPEAT_OF,
                        REPEAT_START),
                row -> {
                    if (!listed.add(row.require(FeedStopTimes.TRIP))) {
                        throw row.bad("trip " + row.text(FeedStopTimes.TRIP) + " is listed twice");
                    }
                    if (wanted.test(known(routeTypes, row, ROUTE, "routes.txt"))) {
                        chosen.put(row.text(FeedStopTimes.TRIP), row);
                    }
                });

        FeedStations stations = new FeedStations(files);
        Map<String, ServiceDays> services = FeedCalendar.read(files);
        Map<String, List<Trip.Stop>> stops = FeedStopTimes.read(files, stations, chosen.keySet(), listed);
        FeedFrequencies frequencies = new FeedFrequencies(files);
        List<Trip> trips = new ArrayList<>();
        Faults.forEach(chosen.values(), row -> {
            String id = row.text(FeedStopTimes.TRIP);
            List<Trip.Stop> calls = stops.getOrDefault(id, List.of());
            if (calls.isEmpty()) {
                throw row.bad("trip " + id + " has no stops in stop_times.txt");
            }
            trips.addAll(frequencies.expand(
                    id,
                    new Trip(
                            row.find(NUMBER).orElse(id),
                            known(services, row, FeedCalendar.SERVICE, "calendar.txt or calendar_dates.txt"),
                            Reckoning.FROM_NOON,
                            Optional.of(
                                    LONG_DISTANCE_TYPES.contains(known(routeTypes, row, ROUTE, "routes.txt"))
                                            ? LONG_DISTANCE
                                            : SUBURBAN),
                            OptionalDouble.of(UNIT_LENGTH),
                            calls,
                            Optional.of(new Trip.Listing(
                                    row.find(REPEAT_OF).orElse(id),
                                    row.find(REPEAT_START).map(text -> FeedStopTimes.time(row, REPEAT_START)))))));
        });
        if (trips.isEmpty()) {
            throw files.bad("the feed has no trains: no trip is on a route whose route_type is rail");
        }
        return new Feed(
                new Timetable(List.copyOf(trips), true),
                stations,
                chosen.values().stream().map(row -> row.text(SHAPE)).collect(Collectors.toSet()));
    }

    private static <T> T known(Map<String, T> byId, Row row, Column column, String file) {
        return Optional.ofNullable(byId.get(row.require(column))).orElseThrow(() -> row.bad(column, "in " + file));
    }

    private static boolean railway(int type) {
        return type == 2 || type / 100 == 1 || type / 100 == 3;
    }

    /** Metros and trams count only in a feed that has no railway. */
    private static boolean urbanRail(int type) {
        return Set.of(0, 1, 12).contains(type) || Set.of(4, 5, 6, 9).contains(type / 100);
    }
}
