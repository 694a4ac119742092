package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns a trip that frequencies.txt repeats into one trip for each departure. */
final class FeedFrequencies {
    private static final Column START = Column.required("start_time");
    private static final Column END = Column.required("end_time");
    private static final Column HEADWAY = Column.required("headway_secs");
    private static final int MOST_CALLS = 2_000_000;

    private final Map<String, List<Row>> periods = new HashMap<>();
    private long calls;

    FeedFrequencies(FeedFiles files) {
        files.find("frequencies.txt", FeedStopTimes.TRIP, START, END, HEADWAY)
                .ifPresent(table -> table.forEach(
                        row -> periods.computeIfAbsent(row.require(FeedStopTimes.TRIP), id -> new ArrayList<>())
                                .add(row)));
    }

    /** Each repeat adds its time of departure to the number: S1-0705. */
    List<Trip> expand(String id, Trip trip) {
        List<Trip> repeats = new ArrayList<>();
        for (Row period : periods.getOrDefault(id, List.of())) {
            long from = FeedStopTimes.time(period, START).toSeconds();
            long until = FeedStopTimes.time(period, END).toSeconds();
            int headway = period.integer(HEADWAY);
            if (headway <= 0) {
                throw period.bad(HEADWAY, "above zero");
            }
            if (until < from) {
                throw period.bad("the period ends before it starts");
            }
            calls += (until - from) / headway * trip.stops().size();
            if (calls > MOST_CALLS) {
                throw period.bad("the repeated trips come to more than the limit of " + MOST_CALLS + " calls");
            }
            for (long start = from; start < until; start += headway) {
                repeats.add(startingAt(Duration.ofSeconds(start), trip));
            }
        }
        return periods.containsKey(id) ? repeats : List.of(trip);
    }

    private static Trip startingAt(Duration start, Trip trip) {
        Duration shift = start.minus(trip.start());
        return trip.over(
                        String.format(
                                Locale.ROOT, "%s-%02d%02d", trip.number(), start.toHours(), start.toMinutesPart()),
                        trip.stops().stream().map(stop -> stop.shifted(shift)).toList())
                .repeat();
    }
}
