package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.timetable.LeftOutTrips.Cause;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns a trip that frequencies.txt repeats into one trip for each departure. */
final class FeedFrequencies {
    private static final Column START = Column.required("start_time");
    private static final Column END = Column.required("end_time");
    private static final Column HEADWAY = Column.required("headway_secs");
    private static final int MOST_CALLS = 2_000_000;

    private final Map<String, List<Row>> periods = new HashMap<>();
    private final LeftOutTrips leftOut;
    private long calls;

    FeedFrequencies(FeedFiles files, Set<String> chosen, Set<String> listed, LeftOutTrips leftOut) {
        this.leftOut = leftOut;
        files.find("frequencies.txt", FeedStopTimes.TRIP, START, END, HEADWAY)
                .ifPresent(table -> FeedStopTimes.forEachChosen(
                        table,
                        chosen,
                        listed,
                        leftOut,
                        (trip, row) -> periods.computeIfAbsent(trip, id -> new ArrayList<>())
                                .add(row)));
    }

    /** Each repeat adds its time of departure to the number: S1-0705. A faulty period leaves the whole trip out. */
    List<Trip> expand(String id, Trip trip) {
        List<Row> rows = periods.get(id);
        if (rows == null) {
            return List.of(trip);
        }
        List<Duration> starts = leftOut.attempt(
                        id, Cause.FREQUENCY, () -> starts(rows, trip.stops().size()))
                .orElse(List.of());
        calls += (long) starts.size() * trip.stops().size();
        if (calls > MOST_CALLS) {
            throw tooMany(rows.get(0));
        }
        return starts.stream().map(start -> startingAt(start, trip)).toList();
    }

    private static List<Duration> starts(List<Row> periods, int stops) {
        List<Duration> starts = new ArrayList<>();
        for (Row period : periods) {
            long from = FeedStopTimes.time(period, START).toSeconds();
            long until = FeedStopTimes.time(period, END).toSeconds();
            int headway = period.integer(HEADWAY);
            if (headway <= 0) {
                throw period.bad(HEADWAY, "above zero");
            }
            if (until < from) {
                throw period.bad("the period ends before it starts");
            }
            if ((starts.size() + (until - from + headway - 1) / headway) * stops > MOST_CALLS) {
                throw tooMany(period);
            }
            for (long start = from; start < until; start += headway) {
                starts.add(Duration.ofSeconds(start));
            }
        }
        if (starts.isEmpty()) {
            throw periods.get(0).bad("the period ends as it starts, so the trip never sets out");
        }
        return starts;
    }

    private static BadInput tooMany(Row period) {
        return period.bad("the repeated trips come to more than the limit of " + MOST_CALLS + " calls");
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
