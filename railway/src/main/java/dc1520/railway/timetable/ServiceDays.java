package dc1520.railway.timetable;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The days on which a train sets out: some weekdays of a period, both ends included, with exceptions.
 *
 * @param exceptions true for a day that is added, false for one that is taken away
 */
public record ServiceDays(
        Set<DayOfWeek> weekdays, LocalDate from, LocalDate until, NavigableMap<LocalDate, Boolean> exceptions) {
    private static final LocalDate EARLIEST = LocalDate.of(1, 1, 1);
    private static final LocalDate LATEST = LocalDate.of(9999, 12, 31);
    private static final int SEARCHED_DAYS = 370;

    public static final ServiceDays DAILY = weekly(EnumSet.allOf(DayOfWeek.class));
    static final ServiceDays NEVER = weekly(Set.of());

    static ServiceDays weekly(Set<DayOfWeek> weekdays) {
        return new ServiceDays(weekdays, EARLIEST, LATEST, Collections.emptyNavigableMap());
    }

    static ServiceDays only(Collection<LocalDate> days) {
        NavigableMap<LocalDate, Boolean> added = new TreeMap<>();
        days.forEach(day -> added.put(day, true));
        return NEVER.except(added);
    }

    ServiceDays except(NavigableMap<LocalDate, Boolean> days) {
        return new ServiceDays(weekdays, from, until, Collections.unmodifiableNavigableMap(days));
    }

    public boolean includes(LocalDate day) {
        return exceptions.getOrDefault(
                day, weekdays.contains(day.getDayOfWeek()) && !day.isBefore(from) && !day.isAfter(until));
    }

    /** Its added days, and its regular days within a year of the one that is nearest to this day. */
    Stream<LocalDate> around(LocalDate day) {
        LocalDate centre = day.isBefore(from) ? from : Collections.min(List.of(day, until));
        Stream<LocalDate> regular = centre.minusDays(SEARCHED_DAYS).datesUntil(centre.plusDays(SEARCHED_DAYS));
        return Stream.concat(exceptions.keySet().stream(), regular).filter(this::includes);
    }
}
