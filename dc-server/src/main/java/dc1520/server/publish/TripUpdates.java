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
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.timetable.Trip;
import dc1520.server.forecast.Outlook;
import java.time.Instant;
import java.time.LocalDate;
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

    /** A station, post or halt on a run's way, with the times at which it is expected there. */
    private record Place(StationId id, boolean stops, Optional<Instant> arrival, Optional<Instant> departure) {}

    private final Instant at;
    private final Map<RunId, Outlook.Forecast> forecasts = new HashMap<>();

    /** By trip, which is several runs where a train reverses. */
    private final Map<TripDescriptor, FeedEntity.Builder> entities = new LinkedHashMap<>();

    TripUpdates(Instant at, List<Outlook.Forecast> expected) {
        this.at = at;
        expected.forEach(forecast -> forecasts.put(forecast.run(), forecast));
    }

    void add(DayPlan plan, Map<RunId, FeedTrip> listed) {
        for (PlannedRun run : plan.runs()) {
            Outlook.Forecast forecast = forecasts.get(run.id());
            Optional<FeedTrip> trip = Optional.ofNullable(listed.get(run.id()));
            if (forecast == null || (trip.isEmpty() && !PUBLIC.contains(run.category()))) {
                continue;
            }
            Deque<FeedTrip.Stop> unused =
                    new ArrayDeque<>(trip.map(FeedTrip::inOrder).orElse(List.of()));
            for (Place place : places(run, forecast)) {
                (trip.isPresent() ? listed(place, unused) : unlisted(place))
                        .map(stop -> timed(stop, place))
                        .filter(stop -> stop.hasArrival() || stop.hasDeparture())
                        .ifPresent(stop -> append(update(run, describe(plan.day(), run, trip)), stop));
            }
        }
    }

    /** Every call of a run and every halt that it stops at, in order. Those that lie behind it have no times. */
    private static List<Place> places(PlannedRun run, Outlook.Forecast forecast) {
        List<Place> places = new ArrayList<>();
        for (int index = 0; index < run.calls().size(); index++) {
            PlannedCall planned = run.calls().get(index);
            int visit = index - forecast.firstCall();
            Optional<PlannedCall> expected =
                    visit >= 0 && visit < forecast.calls().size()
                            ? Optional.of(forecast.calls().get(visit))
                            : Optional.empty();
            places.add(new Place(
                    planned.station(),
                    planned.stop() || index == 0 || index + 1 == run.calls().size(),
                    planned.arrival().flatMap(due -> expected.flatMap(PlannedCall::arrival)),
                    planned.departure().flatMap(due -> expected.flatMap(PlannedCall::departure))));
            List<HaltCall> halts = visit == -1
                    ? forecast.haltsAhead()
                    : expected.map(PlannedCall::halts).orElse(List.of());
            for (HaltCall stop : planned.halts()) {
                Optional<HaltCall> times = halts.stream()
                        .filter(each -> each.halt().equals(stop.halt()))
                        .findFirst();
                places.add(new Place(stop.halt(), true, times.map(HaltCall::arrival), times.map(HaltCall::departure)));
            }
        }
        return places;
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
            update.getStopTimeUpdateBuilder(last).mergeFrom(stop);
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
        place.arrival().map(TripUpdates::event).ifPresent(stop::setArrival);
        place.departure().map(TripUpdates::event).ifPresent(stop::setDeparture);
        return stop.build();
    }

    private static StopTimeEvent event(Instant time) {
        return StopTimeEvent.newBuilder().setTime(time.getEpochSecond()).build();
    }
}
