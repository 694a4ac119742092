package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the days on which a train runs, as people write them: daily, 12345, кроме сб и вс, по чётным, or dates. */
final class TypedDays {
    private static final int LONGEST = 10_000;

    /** A place for each weekday, as in 12345-- or 1111100. */
    private static final Pattern MASK =
            Pattern.compile("[1\\-._*x][2\\-._*x][3\\-._*x][4\\-._*x][5\\-._*x][6\\-._*x][7\\-._*x]|[01]{7}");

    /** British codes: SO is Saturdays only, and FSX is Fridays and Saturdays excepted. */
    private static final Pattern CODE = Pattern.compile("(m)?(t(?!h))?(w)?(th)?(f)?(s(?!u))?(su)?(?<!^)([ox])");

    /** Figures that are dates of the month or a count of days, as in "every 2 days". */
    private static final Pattern NOT_WEEKDAYS = Pattern.compile(
            "(?<![@\\d])\\d{1,7} ?(чис|dates|days|дня |дня$|дней|днів)|(every|each|кажд\\p{L}+|кожн\\p{L}+) \\d");

    private TypedDays() {}

    static ServiceDays read(Row row, Column column) {
        try {
            return parse(row.text(column));
        } catch (AmbiguousText doubt) {
            throw row.bad(column.name() + " " + TypedText.quoted(row.text(column)) + " " + doubt.getMessage());
        } catch (DateTimeException wrong) {
            throw row.bad(column, "a list of days; write daily, 12345, Mon-Fri, or dates such as 2026-03-01");
        }
    }

    /** The days, if the text is nothing else and names them in words. */
    static Optional<ServiceDays> inWords(String text) {
        try {
            return Optional.of(text).filter(TypedDays::hasLetter).map(TypedDays::parse);
        } catch (DateTimeException other) {
            return Optional.empty();
        }
    }

    private static boolean hasLetter(String text) {
        return text.chars().filter(Character::isLetter).count() > 1;
    }

    private static ServiceDays parse(String typed) {
        if (typed.length() > LONGEST) {
            throw new DateTimeException("too long");
        }
        String marked = TypedDate.markMonths(TypedDate.mark(spelledOut(TypedText.plain(typed))));
        if (NOT_WEEKDAYS.matcher(marked).find()) {
            throw new AmbiguousText(
                    "has figures that are not weekdays; give each date its month, or write even or odd");
        }
        DayRule rule = rule(DayWord.split(marked));
        ServiceDays days = plainest(rule);
        boolean knowable = rule.terms().noneMatch(term -> term instanceof DayRule.Kind kind && kind.followsHolidays());
        if (knowable && days.around(LocalDate.EPOCH.plusYears(2)).findAny().isEmpty()) {
            throw new AmbiguousText("leaves no day on which the train runs");
        }
        return days;
    }

    private static String spelledOut(String text) {
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            return (code.group(8).equals("x") ? "except " : "") + weekdays(day -> code.group(day) != null);
        }
        return MASK.matcher(text).matches() ? weekdays(day -> "1234567".indexOf(text.charAt(day - 1)) >= 0) : text;
    }

    private static String weekdays(IntPredicate named) {
        return IntStream.rangeClosed(1, 7)
                .filter(named)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining());
    }

    private static DayRule rule(List<DayWord.Typed> words) {
        List<DayList> lists = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= words.size(); i++) {
            if (i == words.size() || words.get(i).word() == DayWord.EXCEPT) {
                lists.add(new DayList(words.subList(start, i)));
                start = i + 1;
            } else if (start > 0 && words.get(i).word() == DayWord.ALSO) {
                throw new AmbiguousText("may add to the days or to the exceptions; put every exception last");
            }
        }
        if (lists.get(lists.size() - 1).items().isEmpty()) {
            throw new DateTimeException("no day is named");
        }
        DayRule days = lists.get(0).items().isEmpty()
                ? DayRule.Kind.EVERY
                : lists.get(0).rule();
        List<DayList> exceptions = lists.subList(1, lists.size());
        exceptions.forEach(list -> requireOnlyExceptions(list, days));
        return exceptions.isEmpty()
                ? days
                : new DayRule.Except(
                        days,
                        new DayRule.AnyOf(exceptions.stream().map(DayList::rule).toList()));
    }

    /** In "Mon-Fri except holidays, Sat" the last word takes nothing away, so it was probably meant to add. */
    private static void requireOnlyExceptions(DayList list, DayRule days) {
        if (list.limited()) {
            throw new AmbiguousText("has a period that may limit the days or the exceptions; put it before 'except',"
                    + " or join it to the exceptions with 'and'");
        }
        boolean others = false;
        for (DayList.Item item : list.items()) {
            boolean weekday = item.first().word().isWeekday();
            if (others
                    && weekday
                    && plainest(new DayRule.Both(days, item.rule()))
                            .around(LocalDate.EPOCH)
                            .findAny()
                            .isEmpty()) {
                throw new AmbiguousText("may add '" + item.first().text() + "' or except it; put every exception last");
            }
            others |= !weekday;
        }
    }

    /** Plain weekdays and plain dates need no rule, so that two spellings of them are equal. */
    private static ServiceDays plainest(DayRule rule) {
        if (rule.terms().allMatch(term -> term instanceof DayRule.Weekday || term == DayRule.Kind.EVERY)) {
            Set<DayOfWeek> weekdays = EnumSet.allOf(DayOfWeek.class);
            weekdays.removeIf(weekday -> !rule.includes(LocalDate.EPOCH.with(weekday), Holidays.NONE));
            return ServiceDays.weekly(weekdays);
        }
        if (rule.terms()
                .allMatch(term ->
                        term instanceof DayRule.Dates dates && dates.from().equals(dates.until()))) {
            return ServiceDays.only(rule.terms()
                    .map(term -> ((DayRule.Dates) term).from())
                    .filter(day -> rule.includes(day, Holidays.NONE))
                    .toList());
        }
        return ServiceDays.by(rule, Holidays.NONE);
    }
}
