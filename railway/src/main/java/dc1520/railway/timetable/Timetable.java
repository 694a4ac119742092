package dc1520.railway.timetable;

import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The trains of a timetable and the days on which they run.
 *
 * @param feed whether it comes from a public feed, which may cover more than one line and number trains its own way
 * @param warnings what its reader left out, guessed or doubted
 */
public record Timetable(List<Trip> trips, boolean feed, List<Problem> warnings) {
    public static final Timetable EMPTY = new Timetable(List.of(), false);

    public Timetable(List<Trip> trips, boolean feed) {
        this(trips, feed, List.of());
    }

    /** The timetable on a line that has these holidays, with a warning if it names holidays and they have no list. */
    public Timetable observing(Holidays holidays) {
        Stream<Problem> noList = trips.stream()
                .filter(trip -> holidays.equals(Holidays.NONE) && trip.days().names(DayRule.Kind::namesHolidays))
                .limit(1)
                .map(trip -> Problem.warning(
                        trip.place(),
                        "the days of train " + trip.number() + " speak of holidays, but there is no list of them, so no"
                                + " day is a holiday; put holidays.csv in the line's folder"));
        return new Timetable(
                trips.stream().map(trip -> trip.observing(holidays)).toList(),
                feed,
                Stream.concat(warnings.stream(), noList).distinct().toList());
    }

    /** A warning if its trains follow a list of holidays that is kept year by year, and lacks this day's year. */
    public Optional<Problem> outdated(Holidays holidays, LocalDate day) {
        return holidays.file()
                .filter(file -> holidays.lacks(day.getYear()))
                .filter(file -> trips.stream().anyMatch(trip -> trip.days().names(DayRule.Kind::followsHolidays)))
                .map(file -> Problem.warning(
                        new Place(file, 0),
                        "the list has no date of " + day.getYear() + ", so only its yearly holidays are known then"));
    }

    /** The trains of one service day, in order of their first time. A feed may list one train as several trips. */
    public List<Trip> on(LocalDate day) {
        List<Trip> running =
                trips.stream().filter(trip -> trip.days().includes(day)).toList();
        return (feed ? DuplicateTrips.distinct(running) : running)
                .stream()
                        .sorted(Comparator.comparing(Trip::start).thenComparing(Trip::number))
                        .toList();
    }

    /** The day with trains that is nearest to this one, on the same weekday if there is such a day. */
    public Optional<LocalDate> nearestDay(LocalDate wanted) {
        return trips.stream()
                .map(Trip::days)
                .distinct()
                .flatMap(days -> days.around(wanted))
                .min(Comparator.<LocalDate, Boolean>comparing(day -> day.getDayOfWeek() != wanted.getDayOfWeek())
                        .thenComparingLong(day -> Math.abs(ChronoUnit.DAYS.between(wanted, day)))
                        .thenComparing(Comparator.naturalOrder()));
    }
}
