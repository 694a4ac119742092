package dc1520.railway.plan;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.Trip;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a GTFS feed calls a planned run and its stops.
 *
 * @param stops a station that the run passes, and the feed does not name, is not here
 */
public record FeedTrip(Trip.Listing listing, Map<StationId, Trip.StopListing> stops) {

    /** The runs of a plan that come from a feed. Trains may share a number, so each is known by where and when it starts. */
    public static Map<RunId, FeedTrip> of(Line line, Timetable timetable, DayPlan plan) {
        StationNames names = new StationNames(line.stations());
        Map<String, List<Trip>> byNumber = timetable.on(plan.day()).stream()
                .filter(trip -> trip.listing().isPresent())
                .collect(Collectors.groupingBy(Trip::number));
        Map<RunId, FeedTrip> found = new HashMap<>();
        for (PlannedRun run : plan.runs()) {
            byNumber.getOrDefault(run.number(), List.of()).stream()
                    .map(trip -> new FeedTrip(
                            trip.listing().orElseThrow(), stops(run, trip.on(plan.day(), line.timeZone()), names)))
                    .filter(trip -> !trip.stops().isEmpty())
                    .findFirst()
                    .ifPresent(trip -> found.put(run.id(), trip));
        }
        return found;
    }

    /** From the run's start on, since a trip that reverses is several runs and comes to a station twice. */
    private static Map<StationId, Trip.StopListing> stops(
            PlannedRun run, List<Trip.DatedStop> dated, StationNames names) {
        Map<StationId, Trip.StopListing> stops = new HashMap<>();
        for (Trip.DatedStop stop : dated) {
            names.find(stop.stop().station()).map(Station::id).ifPresent(station -> {
                boolean starts = station.equals(run.first().station())
                        && stop.departure().or(stop::arrival).equals(run.first().departure());
                if (starts || (!stops.isEmpty() && run.callAt(station).isPresent())) {
                    stop.stop().listing().ifPresent(listing -> stops.putIfAbsent(station, listing));
                }
            });
        }
        return stops;
    }
}
