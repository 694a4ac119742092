package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import dc1520.railway.timetable.LeftOutTrips.Cause;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    private final FeedStations stations;
    private final LeftOutTrips leftOut;
    private final Map<String, NavigableMap<Integer, Trip.Stop>> calls = new HashMap<>();

    /** @param chosen the trips to read, out of all that the feed lists */
    FeedStopTimes(
            FeedFiles files, FeedStations stations, Set<String> chosen, Set<String> listed, LeftOutTrips leftOut) {
        this.stations = stations;
        this.leftOut = leftOut;
        Table table = files.require(
                "stop_times.txt", TRIP, ARRIVAL, DEPARTURE, FeedStations.STOP, SEQUENCE, PICK_UP, DROP_OFF);
        forEachChosen(table, chosen, listed, leftOut, this::read);
    }

    /** Hands over the rows of the chosen trips, from a file whose rows each belong to a trip. */
    static void forEachChosen(
            Table table, Set<String> chosen, Set<String> listed, LeftOutTrips leftOut, BiConsumer<String, Row> reader) {
        Predicate<Row> wanted = row -> {
            if (!listed.contains(row.text(TRIP))) {
                leftOut.addStrayRow(row.bad(TRIP, "in trips.txt"));
            }
            return chosen.contains(row.text(TRIP));
        };
        table.forEach(
                row -> {
                    if (wanted.test(row)) {
                        reader.accept(row.text(TRIP), row);
                    }
                },
                (row, fault) -> {
                    if (wanted.test(row)) {
                        leftOut.add(row.text(TRIP), Cause.ROW, fault);
                    }
                });
    }

    /** The calls of a row of trips.txt, or none if they leave the trip out. */
    Optional<List<Trip.Stop>> of(Row row) {
        String trip = row.text(TRIP);
        List<Trip.Stop> stops =
                List.copyOf(calls.getOrDefault(trip, new TreeMap<>()).values());
        if (stops.isEmpty()) {
            leftOut.add(trip, Cause.NO_CALLS, row.bad("the trip has no stops in stop_times.txt"));
        } else if (stops.stream().noneMatch(Trip.Stop::timed)) {
            leftOut.add(trip, Cause.NO_TIMES, new BadInput(stops.get(0).place(), "no stop of the trip has a time"));
        } else {
            Stream.of(stops.get(0), stops.get(stops.size() - 1))
                    .filter(end -> !end.timed())
                    .forEach(end -> leftOut.add(
                            trip,
                            Cause.UNTIMED_END,
                            new BadInput(end.place(), "the trip needs a time at " + end.station())));
        }
        return leftOut.attempt(trip, Cause.BACKWARDS, () -> inOrder(stops));
    }

    private void read(String trip, Row row) {
        NavigableMap<Integer, Trip.Stop> stops = calls.computeIfAbsent(trip, id -> new TreeMap<>());
        leftOut.attempt(trip, Cause.SEQUENCE, () -> unusedSequence(row, stops.keySet()))
                .ifPresent(sequence -> leftOut.attempt(trip, Cause.STOP, () -> stations.nameOf(row))
                        .flatMap(name -> leftOut.attempt(trip, Cause.UNREADABLE_TIME, () -> stop(row, name, sequence)))
                        .ifPresent(stop -> stops.put(sequence, stop)));
    }

    private static int unusedSequence(Row row, Set<Integer> used) {
        int sequence = row.integer(SEQUENCE);
        if (used.contains(sequence)) {
            throw row.bad("the trip has stop_sequence " + row.text(SEQUENCE) + " twice");
        }
        return sequence;
    }

    private static Trip.Stop stop(Row row, String name, int sequence) {
        return new Trip.Stop(
                name,
                row.find(ARRIVAL).map(text -> time(row, ARRIVAL)),
                row.find(DEPARTURE).map(text -> time(row, DEPARTURE)),
                Optional.empty(),
                row.text(PICK_UP).equals("1") && row.text(DROP_OFF).equals("1"),
                row.place(),
                Optional.of(new Trip.StopListing(row.text(FeedStations.STOP), sequence)));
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

    private static List<Trip.Stop> inOrder(List<Trip.Stop> stops) {
        List<Trip.Stop> ordered = new ArrayList<>();
        Duration latest = Duration.ZERO;
        for (Trip.Stop stop : stops) {
            Optional<Duration> arrival = after(latest, stop.arrival(), stop.place());
            Optional<Duration> departure = after(arrival.orElse(latest), stop.departure(), stop.place());
            latest = departure.orElse(arrival.orElse(latest));
            ordered.add(new Trip.Stop(
                    stop.station(), arrival, departure, stop.track(), stop.passes(), stop.place(), stop.listing()));
        }
        return List.copyOf(ordered);
    }

    private static Optional<Duration> after(Duration latest, Optional<Duration> given, Place place) {
        Optional<Duration> time =
                given.map(value -> latest.minus(value).compareTo(WRAPPED) > 0 ? value.plusDays(1) : value);
        if (time.isPresent() && time.get().compareTo(latest) < 0) {
            throw new BadInput(place, "the trip goes back in time here");
        }
        return time;
    }
}
