package dc1520.railway.timetable;

import dc1520.railway.table.Row;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one train in a table, and the rule that carries its times over midnight. */
final class TableTrip {
    /** A longer step between two times is taken for a slip of the pen, since it looks like a short step back. */
    private static final Duration LONGEST_STEP = Duration.ofHours(18);

    private static final double LONGEST_TRAIN = 5000;

    private record Entry(Row row, Optional<TypedTime> arrival, Optional<TypedTime> departure, Optional<String> track) {
        Stream<TypedTime> times() {
            return Stream.concat(arrival.stream(), departure.stream());
        }

        boolean dwells() {
            return times().distinct().count() > 1;
        }
    }

    private final String number;
    private final List<Entry> entries = new ArrayList<>();
    private Optional<String> category = Optional.empty();
    private OptionalDouble length = OptionalDouble.empty();
    private Optional<ServiceDays> days = Optional.empty();
    private @Nullable Duration latest;

    TableTrip(String number) {
        this.number = number;
    }

    /** Takes what holds for the whole train from the first row that gives it. */
    void describe(Row row) {
        category = category.or(() -> row.find(TableTimetable.CATEGORY));
        if (days.isEmpty() && row.find(TableTimetable.DAYS).isPresent()) {
            days = Optional.of(TypedDays.read(row, TableTimetable.DAYS));
        }
        if (length.isEmpty() && row.find(TableTimetable.LENGTH).isPresent()) {
            length = OptionalDouble.of(row.number(TableTimetable.LENGTH));
            if (length.getAsDouble() < 1 || length.getAsDouble() > LONGEST_TRAIN) {
                throw row.bad(TableTimetable.LENGTH, "the length of a train in metres");
            }
        }
    }

    void add(Row row, Optional<TypedTime> arrival, Optional<TypedTime> departure, Optional<String> track) {
        row.require(TableTimetable.STATION);
        entries.add(new Entry(row, arrival, departure, track));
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
                && row.find(TableTimetable.DAYS).isPresent()
                && !days.equals(Optional.of(TypedDays.read(row, TableTimetable.DAYS)));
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
                    entry.times().findAny().isEmpty() || (showsStops && !entry.dwells()),
                    row.place(),
                    Optional.empty()));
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
                        + clock(time, typed) + "; list its stations in the order it reaches them");
            }
        }
        latest = time;
        return time;
    }

    private static LocalTime clock(Duration time, TypedTime typed) {
        return LocalTime.MIDNIGHT
                .plus(time)
                .plusSeconds(typed.offset().map(ZoneOffset::getTotalSeconds).orElse(0));
    }
}
