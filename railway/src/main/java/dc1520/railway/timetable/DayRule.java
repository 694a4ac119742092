package dc1520.railway.timetable;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A set of days that a timetable names in words, such as "even dates except holidays". */
sealed interface DayRule {
    boolean includes(LocalDate day, Holidays holidays);

    /** The plain rules that it is made of. */
    default Stream<DayRule> terms() {
        return Stream.of(this);
    }

    /** A rule with the holidays of the line on which it holds. */
    record Bound(DayRule rule, Holidays holidays) implements Predicate<LocalDate> {
        @Override
        public boolean test(LocalDate day) {
            return rule.includes(day, holidays);
        }
    }

    enum Kind implements DayRule {
        EVERY,
        EVEN,
        ODD,
        WORKING,
        /** Every day that is not a working one. */
        OFF,
        HOLIDAY,
        BEFORE_HOLIDAY,
        /** A working day before a day off. */
        BEFORE_OFF;

        @Override
        public boolean includes(LocalDate day, Holidays holidays) {
            return switch (this) {
                case EVERY -> true;
                case EVEN -> day.getDayOfMonth() % 2 == 0;
                case ODD -> day.getDayOfMonth() % 2 == 1;
                case WORKING -> holidays.isWorking(day);
                case OFF -> !holidays.isWorking(day);
                case HOLIDAY -> holidays.isHoliday(day);
                case BEFORE_HOLIDAY -> !holidays.isHoliday(day) && holidays.isHoliday(day.plusDays(1));
                case BEFORE_OFF -> holidays.isWorking(day) && !holidays.isWorking(day.plusDays(1));
            };
        }

        boolean namesHolidays() {
            return this == HOLIDAY || this == BEFORE_HOLIDAY;
        }

        boolean followsHolidays() {
            return this != EVERY && this != EVEN && this != ODD;
        }
    }

    record Weekday(DayOfWeek weekday) implements DayRule {
        @Override
        public boolean includes(LocalDate day, Holidays holidays) {
            return day.getDayOfWeek() == weekday;
        }
    }

    /** Both ends are included. */
    record Dates(LocalDate from, LocalDate until) implements DayRule {
        @Override
        public boolean includes(LocalDate day, Holidays holidays) {
            return !day.isBefore(from) && !day.isAfter(until);
        }
    }

    /** The same dates of every year. They may run over the new year. */
    record YearlyDates(MonthDay from, MonthDay until) implements DayRule {
        @Override
        public boolean includes(LocalDate day, Holidays holidays) {
            boolean begun = !MonthDay.from(day).isBefore(from);
            boolean notOver = !MonthDay.from(day).isAfter(until);
            return from.isAfter(until) ? begun || notOver : begun && notOver;
        }
    }

    record AnyOf(List<DayRule> rules) implements DayRule {
        @Override
        public boolean includes(LocalDate day, Holidays holidays) {
            return rules.stream().anyMatch(rule -> rule.includes(day, holidays));
        }

        @Override
        public Stream<DayRule> terms() {
            return rules.stream().flatMap(DayRule::terms);
        }
    }

    record Both(DayRule one, DayRule other) implements DayRule {
        @Override
        public boolean includes(LocalDate day, Holidays holidays) {
            return one.includes(day, holidays) && other.includes(day, holidays);
        }

        @Override
        public Stream<DayRule> terms() {
            return Stream.concat(one.terms(), other.terms());
        }
    }

    record Except(DayRule days, DayRule exceptions) implements DayRule {
        @Override
        public boolean includes(LocalDate day, Holidays holidays) {
            return days.includes(day, holidays) && !exceptions.includes(day, holidays);
        }

        @Override
        public Stream<DayRule> terms() {
            return Stream.concat(days.terms(), exceptions.terms());
        }
    }
}
