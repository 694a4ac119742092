package dc1520.railway.timetable;

import dc1520.railway.problem.Problem;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the rows of one train in a table, and makes a trip of them with its times carried over midnight. */
final class TableTrip {
    /** A longer step between two times is taken for a typing error, since it looks like a short step back. */
    private static final Duration LONGEST_STEP = Duration.ofHours(18);

    private static final double LONGEST_TRAIN = 5000;

    /** @param stops whether a single time is a stop, whatever the rest of the table shows */
    private record Entry(
            Row row,
            Optional<TypedTime> arrival,
            Optional<TypedTime> departure,
            Optional<String> track,
            boolean stops) {
        Stream<TypedTime> times() {
            return Stream.concat(arrival.stream(), departure.stream());
        }

        boolean dwells() {
            return times().distinct().count() > 1;
        }
    }

    private final String number;
    private final Column daysColumn;
    private final Function<Row, Optional<ServiceDays>> daysReader;
    private final Consumer<Problem> warnings;
    private final List<Entry> entries = new ArrayList<>();
    private Optional<String> category = Optional.empty();
    private OptionalDouble length = OptionalDouble.empty();
    private Optional<ServiceDays> days = Optional.empty();
    private String typedDays = "";
    private boolean remarked;
    private @Nullable Duration latest;
    private int latestLine;

    TableTrip(
            String number,
            Column daysColumn,
            Function<Row, Optional<ServiceDays>> daysReader,
            Consumer<Problem> warnings) {
        this.number = number;
        this.daysColumn = daysColumn;
        this.daysReader = daysReader;
        this.warnings = warnings;
    }

    /** Takes what holds for the whole train from the first row that gives it. */
    void describe(Row row) {
        category = category.or(() -> row.find(TableTimetable.CATEGORY));
        String typed = row.text(daysColumn);
        if (days.isEmpty() && !TableTimetable.isDitto(typed) && !typed.equals(typedDays)) {
            days = daysReader.apply(row);
            typedDays = typed;
        } else if (!typed.equals(typedDays)
                && DayWord.mentioned(typed)
                && !TypedDays.inWords(typed).equals(days)) {
            warn(row, "keeps the days that it was first given, so " + TypedText.quoted(typed) + " is not used");
        }
        String remarks = (entries.isEmpty() ? number : "") + " " + row.text(TableTimetable.NOTE);
        if (!remarked && days.isEmpty() && !remarks.isBlank() && DayWord.mentioned(remarks)) {
            remarked = true;
            warn(
                    row,
                    "has days in its number or in a note, where they are not read; put them in a column headed 'days'");
        }
        if (length.isEmpty() && row.find(TableTimetable.LENGTH).isPresent()) {
            length = OptionalDouble.of(row.number(TableTimetable.LENGTH));
            if (length.getAsDouble() < 1 || length.getAsDouble() > LONGEST_TRAIN) {
                throw row.bad(TableTimetable.LENGTH, "the length of a train in metres");
            }
        }
    }

    void add(
            Row row,
            Optional<TypedTime> arrival,
            Optional<TypedTime> departure,
            Optional<String> track,
            boolean stops) {
        row.require(TableTimetable.STATION);
        entries.add(new Entry(row, arrival, departure, track, stops));
    }

    /** At a station on the way, the length of the stand gives the time that is missing. */
    void applyDwells(boolean inSeconds) {
        for (int i = 1; i < entries.size() - 1; i++) {
            entries.set(i, withDwell(i, inSeconds));
        }
    }

    private Entry withDwell(int index, boolean inSeconds) {
        Entry entry = entries.get(index);
        Row row = entry.row();
        String typed = row.text(TableTimetable.DWELL);
        if (TypedTime.isNone(typed) || entry.times().findAny().isEmpty()) {
            return entry;
        }
        Optional<Duration> dwell = TypedDwell.find(inSeconds && typed.matches("\\d+") ? typed + " s" : typed);
        if (entry.arrival().isPresent() && entry.departure().isPresent()) {
            long stand = secondsBetween(entry.arrival().get(), entry.departure().get());
            if (dwell.filter(given -> Math.abs(given.toSeconds() - stand) >= 60).isPresent()) {
                warn(
                        row,
                        "has a stand of " + TypedText.quoted(typed)
                                + ", which its two times do not give; they are used");
            }
            return entry;
        }
        if (dwell.isEmpty() || dwell.get().toSeconds() > secondsToNeighbour(index)) {
            warn(
                    row,
                    "has a stand of " + TypedText.quoted(typed) + ", which is not used; "
                            + (dwell.isEmpty()
                                    ? "write it in minutes"
                                    : "the times before and after leave no room for it"));
            return new Entry(row, entry.arrival(), entry.departure(), entry.track(), true);
        }
        return new Entry(
                row,
                entry.arrival()
                        .or(() -> entry.departure()
                                .map(time -> time.plus(dwell.get().negated()))),
                entry.departure().or(() -> entry.arrival().map(time -> time.plus(dwell.get()))),
                entry.track(),
                entry.stops());
    }

    /** From a call's only time to the nearest other one, on the side where its second time is missing. */
    private long secondsToNeighbour(int index) {
        Entry entry = entries.get(index);
        TypedTime own = entry.times().findFirst().orElseThrow();
        int step = entry.arrival().isPresent() ? 1 : -1;
        for (int i = index + step; i >= 0 && i < entries.size(); i += step) {
            List<TypedTime> times = entries.get(i).times().toList();
            if (!times.isEmpty()) {
                return step > 0 ? secondsBetween(own, times.get(0)) : secondsBetween(times.get(times.size() - 1), own);
            }
        }
        return Long.MAX_VALUE;
    }

    private static long secondsBetween(TypedTime earlier, TypedTime later) {
        return Math.floorMod(
                later.time().minus(earlier.time()).toSeconds(),
                Duration.ofDays(1).toSeconds());
    }

    private void warn(Row row, String message) {
        warnings.accept(Problem.warning(row.place(), "train " + number + " " + message));
    }

    boolean begun() {
        return !entries.isEmpty();
    }

    /** Whether its latest row is an arrival with no departure. */
    boolean ended() {
        return entries.size() > 1
                && last().arrival().isPresent()
                && last().departure().isEmpty();
    }

    /** Whether this row starts it again from its first station, on other days. */
    boolean recursAt(Row row) {
        return entries.size() > 1
                && row.text(TableTimetable.STATION).equals(entries.get(0).row().text(TableTimetable.STATION))
                && !TableTimetable.isDitto(row.text(daysColumn))
                && daysReader
                        .apply(row)
                        .filter(other -> !days.equals(Optional.of(other)))
                        .isPresent();
    }

    /** Whether it is shown standing at a station on its way. */
    boolean dwells() {
        return entries.size() > 2
                && entries.subList(1, entries.size() - 1).stream().anyMatch(Entry::dwells);
    }

    private Entry last() {
        return entries.get(entries.size() - 1);
    }

    /** @param showsStops whether the table gives stops two times, so that a single time is a pass */
    Trip finish(boolean showsStops) {
        if (entries.size() < 2) {
            throw last().row().bad("train " + number + " has only one station");
        }
        TypedTime start = timeAtEnd(entries.get(0), "first");
        timeAtEnd(last(), "last");
        List<Trip.Stop> stops = new ArrayList<>();
        for (Entry entry : entries) {
            Row row = entry.row();
            stops.add(new Trip.Stop(
                    row.text(TableTimetable.STATION).replaceAll("\\s+", " "),
                    entry.arrival().map(time -> advance(time, start, row)),
                    entry.departure().map(time -> advance(time, start, row)),
                    entry.track(),
                    entry.times().findAny().isEmpty() || (showsStops && !entry.dwells() && !entry.stops()),
                    row.place(),
                    Optional.empty(),
                    row.find(TableTimetable.NEW_NUMBER).map(TrainNumber::of)));
        }
        return new Trip(
                number,
                start.date()
                        .map(date -> ServiceDays.only(List.of(date)))
                        .or(() -> days)
                        .orElse(ServiceDays.DAILY),
                start.offset().isPresent() ? Reckoning.UTC : Reckoning.WALL_CLOCK,
                category,
                length,
                List.copyOf(stops),
                Optional.empty());
    }

    private TypedTime timeAtEnd(Entry entry, String end) {
        return entry.times()
                .findFirst()
                .orElseThrow(() -> entry.row().bad("train " + number + " has no time at its " + end + " station"));
    }

    private Duration advance(TypedTime typed, TypedTime start, Row row) {
        if (typed.offset().isPresent() != start.offset().isPresent()) {
            throw row.bad("train " + number + " has times both with and without an offset from UTC");
        }
        Duration time = typed.time()
                .minusSeconds(typed.offset().map(ZoneOffset::getTotalSeconds).orElse(0));
        boolean dated = typed.date().isPresent() && start.date().isPresent();
        if (dated) {
            time = time.plusDays(
                    ChronoUnit.DAYS.between(start.date().get(), typed.date().get()));
        }
        if (latest != null) {
            while (!dated && time.compareTo(latest) < 0) {
                time = time.plusDays(1);
            }
            if (time.compareTo(latest) < 0 || (!dated && time.minus(latest).compareTo(LONGEST_STEP) > 0)) {
                throw row.bad("train " + number + " goes back in time, from " + clock(latest, typed) + " to "
                        + clock(time, typed)
                        + (latestLine == row.place().line()
                                ? ""
                                : "; check this line and line " + latestLine
                                        + ", and list its stations in the order it reaches them"));
            }
        }
        latest = time;
        latestLine = row.place().line();
        return time;
    }

    private static LocalTime clock(Duration time, TypedTime typed) {
        return LocalTime.MIDNIGHT
                .plus(time)
                .plusSeconds(typed.offset().map(ZoneOffset::getTotalSeconds).orElse(0));
    }
}
