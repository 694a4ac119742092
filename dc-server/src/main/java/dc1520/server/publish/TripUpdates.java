package dc1520.server.publish;

import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedHeader;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeEvent;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.FeedTrip;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.timetable.Trip;
import dc1520.server.forecast.Outlook;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.publish.TripPlaces.Place;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Builds a GTFS-Realtime feed of the trains that carry passengers. A run from a GTFS timetable has that feed's ids; any
 * other goes by its number and by the ids of the stations.
 */
final class TripUpdates {
    private static final Set<Category> PUBLIC = EnumSet.of(Category.PASSENGER, Category.SUBURBAN);

    private final Instant at;
    private final Map<RunId, Outlook.Forecast> forecasts = new HashMap<>();
    private final Map<RunId, RevisedRun> revised = new HashMap<>();

    /** By trip, which is several runs where a train reverses. */
    private final Map<TripDescriptor, FeedEntity.Builder> entities = new LinkedHashMap<>();

    TripUpdates(Instant at, List<Outlook.Forecast> expected, List<RevisedRun> changed) {
        this.at = at;
        expected.forEach(forecast -> forecasts.put(forecast.run(), forecast));
        changed.forEach(run -> revised.put(run.run(), run));
    }

    /** A trip that reverses is several runs, and is cancelled only if they all are. Otherwise their stops are skipped. */
    void add(DayPlan plan, Map<RunId, FeedTrip> listed) {
        Map<TripDescriptor, List<PlannedRun>> trips = new LinkedHashMap<>();
        for (PlannedRun run : plan.runs()) {
            Optional<FeedTrip> trip = Optional.ofNullable(listed.get(run.id()));
            if (trip.isPresent() || PUBLIC.contains(run.category())) {
                trips.computeIfAbsent(describe(plan.day(), run, trip), any -> new ArrayList<>())
                        .add(run);
            }
        }
        trips.forEach((trip, runs) -> {
            if (runs.stream()
                    .allMatch(run -> changed(run).filter(RevisedRun::cancelled).isPresent())) {
                update(
                        runs.get(0),
                        trip.toBuilder()
                                .setScheduleRelationship(TripDescriptor.ScheduleRelationship.CANCELED)
                                .build());
            } else {
                runs.forEach(run -> addStops(run, trip, Optional.ofNullable(listed.get(run.id())), places(run)));
            }
        });
    }

    /**
     * A train with passengers that the timetable does not have.
     *
     * @param stopIds the feed's ids for the line's places; a place without one goes by its own
     */
    void addExtra(PlannedRun run, ZoneId zone, Map<StationId, String> stopIds) {
        ZonedDateTime starts = run.first().time().atZone(zone);
        TripDescriptor trip = TripDescriptor.newBuilder()
                .setTripId(run.id().text())
                .setStartDate(DateTimeFormatter.BASIC_ISO_DATE.format(starts.toLocalDate()))
                .setStartTime(DateTimeFormatter.ofPattern("HH:mm:ss").format(starts))
                .setScheduleRelationship(TripDescriptor.ScheduleRelationship.ADDED)
                .build();
        List<Place> stops =
                TripPlaces.of(run, forecast(run)).stream().filter(Place::stops).toList();
        for (int index = 0; index < stops.size() && PUBLIC.contains(run.category()); index++) {
            Place place = stops.get(index);
            StopTimeUpdate stop = timed(
                    StopTimeUpdate.newBuilder()
                            .setStopId(
                                    stopIds.getOrDefault(place.id(), place.id().name()))
                            .setStopSequence(index + 1),
                    place);
            if (stop.hasArrival() || stop.hasDeparture()) {
                update(run, trip).addStopTimeUpdate(stop);
            }
        }
    }

    private List<Place> places(PlannedRun run) {
        return changed(run)
                .map(now -> TripPlaces.ofChanged(
                        run, now.cancelled() ? now.plan().over(List.of()) : now.plan(), forecast(run)))
                .orElseGet(() -> forecast(run).isEmpty() ? List.of() : TripPlaces.of(run, forecast(run)));
    }

    private void addStops(PlannedRun run, TripDescriptor trip, Optional<FeedTrip> listed, List<Place> places) {
        Deque<FeedTrip.Stop> unused =
                new ArrayDeque<>(listed.map(FeedTrip::inOrder).orElse(List.of()));
        for (Place place : places) {
            (listed.isPresent() ? listed(place, unused) : unlisted(place))
                    .map(stop -> timed(stop, place))
                    .filter(stop -> stop.hasArrival() || stop.hasDeparture() || place.skipped())
                    .ifPresent(stop -> append(update(run, trip), stop));
        }
    }

    private Optional<RevisedRun> changed(PlannedRun run) {
        return Optional.ofNullable(revised.get(run.id()));
    }

    private Optional<Outlook.Forecast> forecast(PlannedRun run) {
        return Optional.ofNullable(forecasts.get(run.id()));
    }

    FeedMessage feed() {
        return FeedMessage.newBuilder()
                .setHeader(FeedHeader.newBuilder()
                        .setGtfsRealtimeVersion("2.0")
                        .setIncrementality(FeedHeader.Incrementality.FULL_DATASET)
                        .setTimestamp(at.getEpochSecond()))
                .addAllEntity(entities.values().stream()
                        .map(FeedEntity.Builder::build)
                        .toList())
                .build();
    }

    private TripUpdate.Builder update(PlannedRun run, TripDescriptor trip) {
        return entities.computeIfAbsent(
                        trip,
                        any -> FeedEntity.newBuilder()
                                .setId(run.id().text())
                                .setTripUpdate(
                                        TripUpdate.newBuilder().setTrip(trip).setTimestamp(at.getEpochSecond())))
                .getTripUpdateBuilder();
    }

    /** Where a train reverses, one run's arrival and the next one's departure are the same stop. */
    private static void append(TripUpdate.Builder update, StopTimeUpdate stop) {
        int last = update.getStopTimeUpdateCount() - 1;
        if (last >= 0 && update.getStopTimeUpdate(last).getStopId().equals(stop.getStopId())) {
            StopTimeUpdate.Builder both = update.getStopTimeUpdateBuilder(last).mergeFrom(stop);
            if (both.hasArrival() || both.hasDeparture()) {
                both.clearScheduleRelationship();
            }
        } else {
            update.addStopTimeUpdate(stop);
        }
    }

    private static TripDescriptor describe(LocalDate day, PlannedRun run, Optional<FeedTrip> listed) {
        TripDescriptor.Builder trip = TripDescriptor.newBuilder()
                .setTripId(listed.map(own -> own.listing().tripId()).orElse(run.number()))
                .setStartDate(DateTimeFormatter.BASIC_ISO_DATE.format(
                        listed.flatMap(FeedTrip::serviceDay).orElse(day)))
                .setScheduleRelationship(TripDescriptor.ScheduleRelationship.SCHEDULED);
        listed.flatMap(own -> own.listing().start())
                .ifPresent(start -> trip.setStartTime(String.format(
                        Locale.ROOT, "%02d:%02d:%02d", start.toHours(), start.toMinutesPart(), start.toSecondsPart())));
        return trip.build();
    }

    /** Takes the feed's next stop, if it is at this place. */
    private static Optional<StopTimeUpdate.Builder> listed(Place place, Deque<FeedTrip.Stop> unused) {
        if (unused.isEmpty() || !unused.getFirst().place().equals(place.id())) {
            return Optional.empty();
        }
        Trip.StopListing stop = unused.removeFirst().listing();
        return Optional.of(StopTimeUpdate.newBuilder().setStopId(stop.stopId()).setStopSequence(stop.sequence()));
    }

    private static Optional<StopTimeUpdate.Builder> unlisted(Place place) {
        return place.stops()
                ? Optional.of(StopTimeUpdate.newBuilder().setStopId(place.id().name()))
                : Optional.empty();
    }

    /** Times are absolute, and a reader works the delay out from its own timetable. */
    private static StopTimeUpdate timed(StopTimeUpdate.Builder stop, Place place) {
        if (place.skipped()) {
            stop.setScheduleRelationship(StopTimeUpdate.ScheduleRelationship.SKIPPED);
        }
        place.arrival().map(TripUpdates::event).ifPresent(stop::setArrival);
        place.departure().map(TripUpdates::event).ifPresent(stop::setDeparture);
        return stop.build();
    }

    private static StopTimeEvent event(Instant time) {
        return StopTimeEvent.newBuilder().setTime(time.getEpochSecond()).build();
    }
}
