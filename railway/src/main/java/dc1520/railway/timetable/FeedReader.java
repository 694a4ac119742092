package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.text.internal.ControlCharacters;
import dc1520.railway.timetable.LeftOutTrips.Cause;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the chosen rail trips of a GTFS feed. A trip with a fault is left out, and counted in a warning. */
final class FeedReader {
    static final String LONG_DISTANCE = "passenger";
    static final String SUBURBAN = "suburban";

    private static final Column NUMBER = Column.optional("trip_short_name");
    private static final Column SHAPE = Column.optional("shape_id");

    /** By these two, a feed that {@link FeedWriter} wrote tells which departure of which repeated trip a trip was. */
    private static final Column REPEAT_OF = Column.optional("repeat_of");

    private static final Column REPEAT_START = Column.optional("repeat_start");

    /** A feed tells nothing of rolling stock, so its trains are taken for short units. */
    private static final double UNIT_LENGTH = 150;

    private final LeftOutTrips leftOut = new LeftOutTrips();
    private final Set<String> listed = new HashSet<>();
    private final Map<String, Row> chosen = new LinkedHashMap<>();
    private final Set<FeedAgency> agencies = new LinkedHashSet<>();
    private final FeedChoice choice;
    private final FeedRoutes routes;
    private final FeedStations stations;
    private final Timetable timetable;

    FeedReader(FeedFiles files, FeedChoice choice) {
        this.choice = choice;
        routes = new FeedRoutes(files, choice, leftOut);
        files.require(
                        "trips.txt",
                        FeedRoutes.ROUTE,
                        FeedCalendar.SERVICE,
                        FeedStopTimes.TRIP,
                        NUMBER,
                        SHAPE,
                        REPEAT_OF,
                        REPEAT_START)
                .forEach(this::list, (row, fault) -> {
                    if (list(row)) {
                        leftOut.add(row.text(FeedStopTimes.TRIP), Cause.ROW, fault);
                    }
                });
        stations = new FeedStations(files, leftOut);
        List<Trip> trips = trips(files);
        if (trips.isEmpty()) {
            throw noTrains(files);
        }
        List<Problem> warnings = new ArrayList<>();
        agencies.stream()
                .flatMap(agency -> agency.fault().stream())
                .forEach(fault -> warnings.add(Problem.warning(
                        fault.place(), fault.message() + ", so times are read in the zone that they are shown in")));
        files.encodingNotice("stops.txt").ifPresent(warnings::add);
        warnings.addAll(routes.warnings());
        warnings.addAll(leftOut.warnings());
        DuplicateTrips.warning(trips).ifPresent(warnings::add);
        timetable = new Timetable(DuplicateTrips.withoutCopies(trips), true, List.copyOf(warnings));
    }

    Timetable timetable() {
        return timetable;
    }

    FeedStations stations() {
        return stations;
    }

    /**
     * The agency that names the line and gives its time zone: the feed's first agency, or else that of the first train.
     */
    FeedAgency agency() {
        FeedAgency running = agencies.iterator().next();
        return choice.all() && routes.firstAgency().zone().equals(running.zone()) ? routes.firstAgency() : running;
    }

    /** The ids of the shapes that its trains follow. */
    Set<String> shapes() {
        return chosen.values().stream().map(row -> row.text(SHAPE)).collect(Collectors.toSet());
    }

    /** The id of a trip's shape, which is empty if it has none. */
    String shapeOf(Trip trip) {
        return trip.listing()
                .map(listing -> chosen.get(listing.tripId()))
                .map(row -> row.text(SHAPE))
                .orElse("");
    }

    /** Notes a row of trips.txt, and tells whether its trip is wanted. One on an unknown route may be. */
    private boolean list(Row row) {
        String id = row.text(FeedStopTimes.TRIP);
        listed.add(id);
        if (choice.all() ? routes.passesOver(row) : !routes.wants(row)) {
            return false;
        }
        if (id.isEmpty()) {
            leftOut.addStrayRow(row.bad("'trip_id' is empty"));
            return false;
        }
        Row earlier = chosen.putIfAbsent(id, row);
        if (earlier == null) {
            leftOut.number(id, row.find(NUMBER).orElse(id));
        } else if (Stream.of(FeedRoutes.ROUTE, FeedCalendar.SERVICE, NUMBER)
                .anyMatch(column -> !row.text(column).equals(earlier.text(column)))) {
            leftOut.add(id, Cause.ROW, row.bad("the trip is listed twice, in different ways"));
        }
        return true;
    }

    private List<Trip> trips(FeedFiles files) {
        FeedIndex<ServiceDays> services = FeedCalendar.read(files, leftOut);
        listed.remove("");
        FeedStopTimes stopTimes = new FeedStopTimes(files, stations, chosen.keySet(), listed, leftOut);
        FeedFrequencies frequencies = new FeedFrequencies(files, chosen.keySet(), listed, leftOut);
        Map<String, Trip> sound = new LinkedHashMap<>();
        chosen.forEach((id, row) -> leftOut.attempt(id, Cause.ROUTE, () -> routes.of(row))
                .flatMap(route -> leftOut.attempt(id, Cause.SERVICE, () -> services.of(row))
                        .flatMap(days -> stopTimes
                                .of(row)
                                .flatMap(stops -> leftOut.attempt(id, Cause.ROW, () -> trip(row, route, days, stops)))))
                .ifPresent(trip -> sound.put(id, trip)));
        stations.merge(sound.values());
        List<Trip> trips = new ArrayList<>();
        sound.forEach((id, trip) -> leftOut.attempt(id, Cause.ONE_STATION, () -> atStations(trip))
                .map(named -> frequencies.expand(id, named))
                .ifPresent(trips::addAll));
        chosen.entrySet().stream()
                .filter(trip -> !leftOut.has(trip.getKey()))
                .forEach(trip -> agencies.add(routes.of(trip.getValue()).agency()));
        return trips;
    }

    private static Trip trip(Row row, FeedRoutes.Route route, ServiceDays days, List<Trip.Stop> stops) {
        String id = row.text(FeedStopTimes.TRIP);
        String number = row.find(NUMBER).orElse(id);
        ControlCharacters.complaint(number).ifPresent(complaint -> {
            throw row.bad("the train's number " + complaint);
        });
        Optional<Duration> repeat = row.find(REPEAT_START).map(text -> FeedStopTimes.time(row, REPEAT_START));
        return new Trip(
                number,
                days,
                Reckoning.FROM_NOON,
                Optional.of(route.longDistance() ? LONG_DISTANCE : SUBURBAN),
                OptionalDouble.of(UNIT_LENGTH),
                stops,
                Optional.of(new Trip.Listing(row.find(REPEAT_OF).orElse(id), repeat)),
                route.agency().zone());
    }

    private Trip atStations(Trip trip) {
        Trip named = trip.over(
                trip.number(), trip.stops().stream().map(stations::atStation).toList());
        if (named.stations().stream().distinct().count() < 2) {
            throw new BadInput(
                    trip.place(), "the trip calls only at " + named.stations().get(0));
        }
        return named;
    }

    private BadInput noTrains(FeedFiles files) {
        if (leftOut.errors().isEmpty()) {
            return files.bad(
                    choice.all()
                            ? "the feed has no trains: no trip is on a route whose route_type is rail"
                            : "the chosen agencies and routes have no trains");
        }
        List<Problem> problems = new ArrayList<>(
                files.bad("the feed has no train that can be used").problems());
        problems.addAll(leftOut.errors());
        return new BadInput(problems);
    }
}
