package dc1520.railway.timetable;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The days on which a train sets out: some weekdays of a period, both ends included, with exceptions.
 *
 * @param exceptions true for a day that is added, false for one that is taken away
 * @param condition what a regular day must meet besides, such as being an even date or no holiday
 */
public record ServiceDays(
        Set<DayOfWeek> weekdays,
        LocalDate from,
        LocalDate until,
        NavigableMap<LocalDate, Boolean> exceptions,
        Optional<Predicate<LocalDate>> condition) {
    private static final LocalDate EARLIEST = LocalDate.of(1, 1, 1);
    private static final LocalDate LATEST = LocalDate.of(9999, 12, 31);
    private static final int SEARCHED_DAYS = 370;
    private static final int DAYS_AROUND_AN_END = 31;

    public static final ServiceDays DAILY = weekly(EnumSet.allOf(DayOfWeek.class));
    static final ServiceDays NEVER = weekly(Set.of());

    public ServiceDays(
            Set<DayOfWeek> weekdays, LocalDate from, LocalDate until, NavigableMap<LocalDate, Boolean> exceptions) {
        this(weekdays, from, until, exceptions, Optional.empty());
    }

    static ServiceDays by(DayRule rule, Holidays holidays) {
        return new ServiceDays(
                DAILY.weekdays, EARLIEST, LATEST, DAILY.exceptions, Optional.of(new DayRule.Bound(rule, holidays)));
    }

    static ServiceDays weekly(Set<DayOfWeek> weekdays) {
        return new ServiceDays(weekdays, EARLIEST, LATEST, Collections.emptyNavigableMap());
    }

    static ServiceDays only(Collection<LocalDate> days) {
        NavigableMap<LocalDate, Boolean> added = new TreeMap<>();
        days.forEach(day -> added.put(day, true));
        return NEVER.except(added);
    }

    ServiceDays except(NavigableMap<LocalDate, Boolean> days) {
        return new ServiceDays(weekdays, from, until, Collections.unmodifiableNavigableMap(days), condition);
    }

    /** The same days on a line that has these holidays. */
    ServiceDays observing(Holidays holidays) {
        return rule().map(rule -> by(rule, holidays)).orElse(this);
    }

    /** Whether its words name such a kind of day. */
    boolean names(Predicate<DayRule.Kind> kind) {
        return terms().anyMatch(term -> term instanceof DayRule.Kind named && kind.test(named));
    }

    public boolean includes(LocalDate day) {
        return exceptions.getOrDefault(
                day,
                weekdays.contains(day.getDayOfWeek())
                        && !day.isBefore(from)
                        && !day.isAfter(until)
                        && (condition.isEmpty() || condition.get().test(day)));
    }

    /** Its added days, and its regular days within a year of the one that is nearest to this day. */
    Stream<LocalDate> around(LocalDate day) {
        LocalDate centre = day.isBefore(from) ? from : Collections.min(List.of(day, until));
        Stream<LocalDate> named = terms().flatMap(term ->
                        term instanceof DayRule.Dates dates ? Stream.of(dates.from(), dates.until()) : Stream.empty())
                .filter(end -> end.isAfter(EARLIEST) && end.isBefore(LATEST))
                .flatMap(end -> within(DAYS_AROUND_AN_END, end));
        return Stream.of(exceptions.keySet().stream(), within(SEARCHED_DAYS, centre), named)
                .flatMap(days -> days)
                .filter(this::includes);
    }

    private static Stream<LocalDate> within(int days, LocalDate centre) {
        return centre.minusDays(days).datesUntil(centre.plusDays(days));
    }

    private Optional<DayRule> rule() {
        return condition.flatMap(
                test -> test instanceof DayRule.Bound bound ? Optional.of(bound.rule()) : Optional.empty());
    }

    private Stream<DayRule> terms() {
        return rule().stream().flatMap(DayRule::terms);
    }
}
