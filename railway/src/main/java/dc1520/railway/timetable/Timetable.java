package dc1520.railway.timetable;

import dc1520.railway.problem.Problem;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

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

    /** The trains of one service day, in order of their first time. A feed may list one train as several trips. */
    public List<Trip> on(LocalDate day) {
        List<Trip> running =
                trips.stream().filter(trip -> trip.days().includes(day)).toList();
        return (feed ? SameTrains.distinct(running) : running)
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
