package dc1520.railway.timetable;

import dc1520.railway.problem.Place;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One train, with the stations that the timetable names. Its first and last stops have a time, and its times never go
 * back.
 *
 * @param category as the timetable words it
 * @param length metres
 * @param listing what a feed calls it
 * @param zone the one that its times are in, if the timetable tells; otherwise they are in the line's
 */
public record Trip(
        String number,
        ServiceDays days,
        Reckoning reckoning,
        Optional<String> category,
        OptionalDouble length,
        List<Stop> stops,
        Optional<Listing> listing,
        Optional<ZoneId> zone) {

    public Trip(
            String number,
            ServiceDays days,
            Reckoning reckoning,
            Optional<String> category,
            OptionalDouble length,
            List<Stop> stops,
            Optional<Listing> listing) {
        this(number, days, reckoning, category, length, stops, listing, Optional.empty());
    }

    /**
     * A trip of a GTFS feed.
     *
     * @param start which departure it is, if frequencies.txt repeats the trip
     */
    public record Listing(String tripId, Optional<Duration> start) {}

    /**
     * A row of a GTFS feed's stop_times.txt.
     *
     * @param sharedName the feed's own name for the station, if it gives that name to another place too
     */
    public record StopListing(String stopId, int sequence, Optional<String> sharedName) {
        public StopListing(String stopId, int sequence) {
            this(stopId, sequence, Optional.empty());
        }
    }

    /**
     * A station of a trip. Times count from the start of the service day, and may pass 24 hours.
     *
     * @param passes whether the timetable tells that the train does not stop
     * @param newNumber the number under which the train leaves, if it changes here
     */
    public record Stop(
            String station,
            Optional<Duration> arrival,
            Optional<Duration> departure,
            Optional<String> track,
            boolean passes,
            Place place,
            Optional<StopListing> listing,
            Optional<String> newNumber) {

        public Stop(
                String station,
                Optional<Duration> arrival,
                Optional<Duration> departure,
                Optional<String> track,
                boolean passes,
                Place place,
                Optional<StopListing> listing) {
            this(station, arrival, departure, track, passes, place, listing, Optional.empty());
        }

        boolean timed() {
            return arrival.isPresent() || departure.isPresent();
        }

        Duration reaches() {
            return arrival.or(this::departure).orElseThrow();
        }

        Duration leaves() {
            return departure.or(this::arrival).orElseThrow();
        }

        /** A first arrival that this would move before the start of the day is dropped. */
        Stop shifted(Duration by) {
            return new Stop(
                    station,
                    arrival.map(by::plus).filter(time -> !time.isNegative()),
                    departure.map(by::plus),
                    track,
                    passes,
                    place,
                    listing,
                    newNumber);
        }
    }

    /** A stop on one particular day. */
    public record DatedStop(Stop stop, Optional<Instant> arrival, Optional<Instant> departure) {}

    public Place place() {
        return stops.get(0).place();
    }

    Duration start() {
        return stops.get(0).leaves();
    }

    List<String> stations() {
        return stops.stream().map(Stop::station).toList();
    }

    /** The same train under another number, or over other stops. */
    Trip over(String otherNumber, List<Stop> otherStops) {
        return new Trip(otherNumber, days, reckoning, category, length, List.copyOf(otherStops), listing, zone);
    }

    /** The same train on a line that has these holidays. */
    Trip observing(Holidays holidays) {
        return new Trip(number, days.observing(holidays), reckoning, category, length, stops, listing, zone);
    }

    /** The same train as one departure of a repeated trip. */
    Trip repeat() {
        return new Trip(
                number,
                days,
                reckoning,
                category,
                length,
                stops,
                listing.map(own -> new Listing(own.tripId(), Optional.of(start()))),
                zone);
    }

    /** Its stops with the instants that they have on this service day, on a line in this zone. */
    public List<DatedStop> on(LocalDate day, ZoneId lineZone) {
        ZoneId timesZone = zone.orElse(lineZone);
        NavigableMap<Duration, Instant> instants = new TreeMap<>();
        for (Stop stop : stops) {
            Stream.concat(stop.arrival().stream(), stop.departure().stream())
                    .forEach(time -> instants.put(time, instant(time, day, timesZone, instants)));
        }
        return stops.stream()
                .map(stop -> new DatedStop(
                        stop,
                        stop.arrival().map(instants::get),
                        stop.departure().map(instants::get)))
                .toList();
    }

    /** When clocks go forward, a time can fall before the one that it follows. The train then keeps its interval. */
    private Instant instant(Duration time, LocalDate day, ZoneId timesZone, NavigableMap<Duration, Instant> earlier) {
        Instant instant = reckoning.instant(day, time, timesZone);
        Map.Entry<Duration, Instant> previous = earlier.lowerEntry(time);
        return previous == null || instant.isAfter(previous.getValue())
                ? instant
                : previous.getValue().plus(time.minus(previous.getKey()));
    }
}
