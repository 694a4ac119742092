package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects the holidays, working days and transfers that a list names, and checks them against each other. */
final class HolidayDates {
    private static final int LONGEST_SPAN_DAYS = 62;
    private static final int LEAP_YEAR = 2000;

    private final Set<MonthDay> yearly = new HashSet<>();
    private final Set<LocalDate> dated = new HashSet<>();
    private final Map<LocalDate, Place> worked = new LinkedHashMap<>();

    /**
     * Weekend days whose day off was transferred, each with its line of the list if that does not say that it is
     * worked.
     */
    private final Map<LocalDate, Optional<Place>> givenUp = new HashMap<>();

    /**
     * Transfers a day off, if one date is a Saturday or Sunday and the other is not. In whichever order a decree names
     * them, the weekday becomes a day off and the weekend day stops being one.
     */
    boolean transfer(List<TypedDate> dates, Optional<Place> unsaid) {
        int known = Math.max(dates.get(0).year(), dates.get(1).year());
        List<LocalDate> days = dates.stream()
                .map(date -> date.yearly() ? date.day().atYear(known) : date.date())
                .toList();
        if (known == 0 || Holidays.isWeekend(days.get(0)) == Holidays.isWeekend(days.get(1))) {
            return false;
        }
        for (LocalDate day : days) {
            if (Holidays.isWeekend(day)) {
                givenUp.put(day, unsaid);
            } else {
                dated.add(day);
            }
        }
        return true;
    }

    void add(DayRule span, boolean working, Place place) {
        if (span instanceof DayRule.Dates dates) {
            requireShort(ChronoUnit.DAYS.between(dates.from(), dates.until()));
            List<LocalDate> days =
                    dates.from().datesUntil(dates.until().plusDays(1)).toList();
            if (working) {
                days.forEach(day -> worked.put(day, place));
            } else {
                dated.addAll(days);
            }
        } else if (working) {
            throw new AmbiguousText("names a working day without its year; a transfer holds for one year only");
        } else {
            List<MonthDay> days = LocalDate.of(LEAP_YEAR, 1, 1)
                    .datesUntil(LocalDate.of(LEAP_YEAR + 1, 1, 1))
                    .filter(day -> span.includes(day, Holidays.NONE))
                    .map(MonthDay::from)
                    .toList();
            requireShort(days.size());
            yearly.addAll(days);
        }
    }

    private static void requireShort(long days) {
        if (days > LONGEST_SPAN_DAYS) {
            throw new AmbiguousText("is a period of more than " + LONGEST_SPAN_DAYS + " days; check its dates");
        }
    }

    /** @param earlier the warnings from reading the lines, which come first */
    Holidays finish(String name, List<Problem> earlier) {
        List<Problem> warnings = new ArrayList<>(earlier);
        FaultCollector.forEach(worked.entrySet(), day -> {
            if (dated.contains(day.getKey())) {
                throw new BadInput(day.getValue(), day.getKey() + " is listed both as a holiday and as a working day");
            }
            if (!Holidays.isWeekend(day.getKey()) && !yearly.contains(MonthDay.from(day.getKey()))) {
                warnings.add(Problem.warning(
                        day.getValue(), day.getKey() + " is read as a working day, which it is without this line too"));
            }
        });
        Set<LocalDate> working = new HashSet<>(worked.keySet());
        // A holiday on a weekend stays a holiday when its day off is transferred.
        givenUp.forEach((day, unsaid) -> {
            if (!dated.contains(day) && !yearly.contains(MonthDay.from(day)) && working.add(day)) {
                unsaid.ifPresent(place -> warnings.add(Problem.warning(
                        place, day + " is taken for a working day, since its day off is moved and it is no holiday")));
            }
        });
        return new Holidays(
                Optional.of(name), Set.copyOf(yearly), Set.copyOf(dated), Set.copyOf(working), List.copyOf(warnings));
    }
}
