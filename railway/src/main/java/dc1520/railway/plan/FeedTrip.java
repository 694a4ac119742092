package dc1520.railway.plan;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Location;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.Trip;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a GTFS feed calls a planned run and its stops.
 *
 * @param stops a station that the run passes, and the feed does not name, is not here
 * @param serviceDay the feed's, which in another time zone may be later than the day of the plan
 * @param inOrder the stops from the run's start on, with a place once for each visit
 */
public record FeedTrip(
        Trip.Listing listing,
        Map<StationId, Trip.StopListing> stops,
        Optional<LocalDate> serviceDay,
        List<Stop> inOrder) {

    /** A stop of the feed at a station or a halt. */
    public record Stop(StationId place, Trip.StopListing listing) {}

    /** A trip that comes to each place once. */
    public FeedTrip(Trip.Listing listing, Map<StationId, Trip.StopListing> stops, Optional<LocalDate> serviceDay) {
        this(
                listing,
                stops,
                serviceDay,
                stops.entrySet().stream()
                        .map(stop -> new Stop(stop.getKey(), stop.getValue()))
                        .sorted(Comparator.comparingInt(stop -> stop.listing().sequence()))
                        .toList());
    }

    public FeedTrip(Trip.Listing listing, Map<StationId, Trip.StopListing> stops) {
        this(listing, stops, Optional.empty());
    }

    /** The runs of a plan that come from a feed. Trains may share a number, so each is known by where and when it starts. */
    public static Map<RunId, FeedTrip> of(Line line, Timetable timetable, DayPlan plan) {
        SameNameStations names = new SameNameStations(line);
        Map<String, List<ServiceTrip>> byNumber = ServiceTrip.plannedOn(timetable, plan.day(), line.timeZone()).stream()
                .filter(each -> each.trip().listing().isPresent())
                .collect(Collectors.groupingBy(each -> each.trip().number()));
        Map<RunId, FeedTrip> found = new HashMap<>();
        for (PlannedRun run : plan.runs()) {
            byNumber.getOrDefault(run.number(), List.of()).stream()
                    .map(each -> of(
                            each.trip().listing().orElseThrow(),
                            stops(run, each.trip().on(each.serviceDay(), line.timeZone()), names),
                            each.serviceDay()))
                    .filter(trip -> !trip.stops().isEmpty())
                    .findFirst()
                    .ifPresent(trip -> found.put(run.id(), trip));
        }
        return found;
    }

    private static FeedTrip of(Trip.Listing listing, List<Stop> inOrder, LocalDate serviceDay) {
        Map<StationId, Trip.StopListing> first = new HashMap<>();
        inOrder.forEach(stop -> first.putIfAbsent(stop.place(), stop.listing()));
        return new FeedTrip(listing, first, Optional.of(serviceDay), inOrder);
    }

    /** From the run's start on, since a trip that reverses is several runs and comes to a station twice. */
    private static List<Stop> stops(PlannedRun run, List<Trip.DatedStop> dated, SameNameStations names) {
        List<Stop> stops = new ArrayList<>();
        Iterator<Optional<Location>> stations =
                names.of(dated.stream().map(Trip.DatedStop::stop).toList()).iterator();
        for (Trip.DatedStop stop : dated) {
            stations.next().map(Location::id).ifPresent(station -> {
                boolean starts = station.equals(run.first().station())
                        && stop.departure().or(stop::arrival).equals(run.first().departure());
                if (stops.isEmpty()
                        ? starts
                        : calls(run, station)
                                && !stops.get(stops.size() - 1).place().equals(station)) {
                    stop.stop().listing().ifPresent(listing -> stops.add(new Stop(station, listing)));
                }
            });
        }
        return stops;
    }

    private static boolean calls(PlannedRun run, StationId place) {
        return run.calls().stream()
                .anyMatch(call -> call.station().equals(place)
                        || call.halts().stream().anyMatch(stop -> stop.halt().equals(place)));
    }
}
