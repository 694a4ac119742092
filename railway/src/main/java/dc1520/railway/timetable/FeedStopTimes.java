package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the calls of a feed's chosen trips from stop_times.txt. */
final class FeedStopTimes {
    static final Column TRIP = Column.required("trip_id");

    private static final Column ARRIVAL = Column.required("arrival_time");
    private static final Column DEPARTURE = Column.required("departure_time");
    private static final Column SEQUENCE = Column.required("stop_sequence");
    private static final Column PICK_UP = Column.optional("pickup_type");
    private static final Column DROP_OFF = Column.optional("drop_off_type");
    private static final Pattern TIME = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?");

    /** Some feeds start again from 00:00 at midnight. A step back that is this long can be nothing else. */
    private static final Duration WRAPPED = Duration.ofHours(12);

    private FeedStopTimes() {}

    /** @param chosen the trips to read, out of all that the feed lists */
    static Map<String, List<Trip.Stop>> read(
            FeedFiles files, FeedStations stations, Set<String> chosen, Set<String> listed) {
        Map<String, NavigableMap<Integer, Trip.Stop>> calls = new LinkedHashMap<>();
        Table table = files.require(
                "stop_times.txt", TRIP, ARRIVAL, DEPARTURE, FeedStations.STOP, SEQUENCE, PICK_UP, DROP_OFF);
        Faults.forEach(table, row -> {
            String trip = row.require(TRIP);
            if (!listed.contains(trip)) {
                throw row.bad(TRIP, "in trips.txt");
            }
            if (chosen.contains(trip)
                    && calls.computeIfAbsent(trip, id -> new TreeMap<>())
                                    .put(row.integer(SEQUENCE), stop(row, stations))
                            != null) {
                throw row.bad("trip " + trip + " has stop_sequence " + row.text(SEQUENCE) + " twice");
            }
        });
        Map<String, List<Trip.Stop>> stops = new HashMap<>();
        Faults.forEach(
                calls.entrySet(),
                trip -> stops.put(
                        trip.getKey(),
                        inOrder(trip.getKey(), List.copyOf(trip.getValue().values()))));
        return stops;
    }

    private static Trip.Stop stop(Row row, FeedStations stations) {
        return new Trip.Stop(
                stations.stationOf(row),
                row.find(ARRIVAL).map(text -> time(row, ARRIVAL)),
                row.find(DEPARTURE).map(text -> time(row, DEPARTURE)),
                Optional.empty(),
                row.text(PICK_UP).equals("1") && row.text(DROP_OFF).equals("1"),
                row.place(),
                Optional.of(new Trip.StopListing(row.text(FeedStations.STOP), row.integer(SEQUENCE))));
    }

    static Duration time(Row row, Column column) {
        Matcher time = TIME.matcher(row.text(column));
        if (!time.matches()) {
            throw row.bad(column, "a time such as 07:05:00");
        }
        return Duration.ofHours(Integer.parseInt(time.group(1)))
                .plusMinutes(Integer.parseInt(time.group(2)))
                .plusSeconds(Integer.parseInt(Objects.requireNonNullElse(time.group(3), "0")));
    }

    private static List<Trip.Stop> inOrder(String trip, List<Trip.Stop> stops) {
        for (Trip.Stop end : List.of(stops.get(0), stops.get(stops.size() - 1))) {
            if (!end.timed()) {
                throw new BadInput(end.place(), "trip " + trip + " needs a time at its first and its last stop");
            }
        }
        List<Trip.Stop> ordered = new ArrayList<>();
        Duration latest = Duration.ZERO;
        for (Trip.Stop stop : stops) {
            Optional<Duration> arrival = after(latest, stop.arrival(), trip, stop.place());
            Optional<Duration> departure = after(arrival.orElse(latest), stop.departure(), trip, stop.place());
            latest = departure.orElse(arrival.orElse(latest));
            ordered.add(new Trip.Stop(
                    stop.station(), arrival, departure, stop.track(), stop.passes(), stop.place(), stop.listing()));
        }
        return List.copyOf(ordered);
    }

    private static Optional<Duration> after(Duration latest, Optional<Duration> given, String trip, Place place) {
        Optional<Duration> time =
                given.map(value -> latest.minus(value).compareTo(WRAPPED) > 0 ? value.plusDays(1) : value);
        if (time.isPresent() && time.get().compareTo(latest) < 0) {
            throw new BadInput(place, "trip " + trip + " goes back in time here");
        }
        return time;
    }
}
