package dc1520.railway.timetable;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A date as people write it, in figures or with its month in Russian, Ukrainian or English. The day comes before a month
 * in figures. Every fault is a {@link DateTimeException}.
 *
 * @param year 0 for a date of every year
 */
record TypedDate(int year, MonthDay day) {
    /** A date in text that has been through {@link #mark}. */
    static final String MARKED = "@\\d{8}";

    private static final List<String> MONTHS = List.of(
            "jan(?:uary)?|янв(?:ар[ьяе])?|січ(?:ень|н[яі])?",
            "feb(?:ruary)?|фев(?:р|рал[ьяе])?|лют(?:ий|ого|ому)?",
            "mar(?:ch)?|мар(?:т[ае]?)?|бер(?:езень|езн[яі])?",
            "apr(?:il)?|апр(?:ел[ьяе])?|квіт(?:ень|н[яі])?",
            "may|ма[йяе]|трав(?:ень|н[яі])?",
            "june?|июн[ьяе]?|черв(?:ень|н[яі])?",
            "july?|июл[ьяе]?|лип(?:ень|н[яі])?",
            "aug(?:ust)?|авг(?:уст[ае]?)?|серп(?:ень|н[яі])?",
            "sep(?:t|tember)?|сен(?:т|тябр[ьяе])?|вер(?:есень|есн[яі])?",
            "oct(?:ober)?|окт(?:ябр[ьяе])?|жовт(?:ень|н[яі])?",
            "nov(?:ember)?|ноя(?:б|бр[ьяе])?|лист(?:опад[аі]?)?",
            "dec(?:ember)?|дек(?:абр[ьяе])?|груд(?:ень|н[яі])?");
    private static final String MONTH = "(?<!\\p{L})(" + String.join("|", MONTHS) + ")(?!\\p{L})\\.?";
    private static final String START = "(?<![\\d@]|\\d[./])";
    private static final String END = "(?!\\d|[./]\\d)";
    private static final String ORDINAL = "(?:st|nd|rd|th|-?го|-?е)?";
    private static final String DAYS =
            "(\\d\\d?" + ORDINAL + "(?: ?(?:,|-|и|і|та|and|&|по|до|to) ?\\d\\d?(?!\\d)" + ORDINAL + "){0,30})";
    private static final String YEAR = "(?:,? ?((?:19|20)\\d\\d)" + END + ")?";

    private static final Pattern MIDNIGHT = Pattern.compile("(?<=\\d)[t ]0?0:00(:00)?(?!\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile(START + "(\\d{4})([-./])(\\d\\d?)\\2(\\d\\d?)" + END);
    private static final Pattern UNBROKEN = Pattern.compile(START + "(20\\d\\d)([01]\\d)([0-3]\\d)" + END);
    private static final Pattern ISO_YEARLY = Pattern.compile("(?<![\\d-])--([01]\\d)-([0-3]\\d)" + END);
    private static final Pattern DASHED = Pattern.compile(START + "(\\d\\d?)-(\\d\\d)-(\\d{4})" + END);

    /** Without a full year the month has two figures, since 1.3.5 is Monday, Wednesday and Friday. */
    private static final Pattern DOTTED = Pattern.compile(START
            + "(\\d\\d?(?:-\\d\\d?)?)\\.(0\\d|1[0-2]|\\d\\d?(?=\\.\\d{4}))(?:\\.(\\d{4}|\\d\\d))?" + END + "\\.?");

    private static final Pattern SLASHED = Pattern.compile(
            START + "(\\d\\d?)/(\\d\\d)(?:/(\\d{4}|\\d\\d))?" + END + "|" + START + "(\\d\\d?)/(\\d)/(\\d{4})" + END);
    private static final Pattern DAYS_THEN_MONTH = Pattern.compile(START + DAYS + "[ -]?(?:of )?" + MONTH + YEAR);
    private static final Pattern MONTH_THEN_DAYS = Pattern.compile(MONTH + " ?" + DAYS + END + YEAR);
    private static final Pattern WHOLE_MONTH = Pattern.compile(MONTH + YEAR);
    private static final Pattern DAY = Pattern.compile("(\\d\\d?)" + ORDINAL);
    private static final Pattern YEAR_WORD = Pattern.compile("(?<=" + MARKED + ") ?(года?|г|року|р)(?!\\p{L})\\.?");

    /** {@link TypedText#plain} text with each date in the one form that {@link #MARKED} matches. */
    static String mark(String plain) {
        String text = MIDNIGHT.matcher(plain.replace('@', '?')).replaceAll("");
        text = replace(text, YEAR_FIRST, date -> marks(date.group(4), number(date.group(3)), date.group(1)));
        text = replace(text, UNBROKEN, date -> marks(date.group(3), number(date.group(2)), date.group(1)));
        text = replace(text, ISO_YEARLY, date -> marks(date.group(2), number(date.group(1)), null));
        text = replace(text, DASHED, date -> marks(date.group(1), number(date.group(2)), date.group(3)));
        text = replace(text, DOTTED, date -> marks(date.group(1), number(date.group(2)), date.group(3)));
        text = replace(text, SLASHED, TypedDate::slashed);
        if (start(DAYS_THEN_MONTH, text) < start(MONTH_THEN_DAYS, text)) {
            text = replace(text, DAYS_THEN_MONTH, date -> marks(date.group(1), month(date.group(2)), date.group(3)));
        }
        text = replace(text, MONTH_THEN_DAYS, date -> marks(date.group(2), month(date.group(1)), date.group(3)));
        return YEAR_WORD.matcher(text).replaceAll("");
    }

    /** Marked text with each month that stands alone written as a range of dates. */
    static String markMonths(String marked) {
        return replace(marked, WHOLE_MONTH, name -> {
            Month month = Month.of(month(name.group(1)));
            String year = name.group(2);
            int days = year == null ? month.maxLength() : month.length(Year.isLeap(number(year)));
            return marks("1-" + days, month.getValue(), year);
        });
    }

    static TypedDate of(String marked) {
        TypedDate date = new TypedDate(
                number(marked.substring(1, 5)),
                MonthDay.of(number(marked.substring(5, 7)), number(marked.substring(7))));
        if (!date.yearly() && !date.day().isValidYear(date.year())) {
            throw new DateTimeException(marked);
        }
        return date;
    }

    boolean yearly() {
        return year == 0;
    }

    LocalDate date() {
        return day.atYear(year);
    }

    /** The days from this one to that. A year that only one of them has serves both. */
    DayRule until(TypedDate last) {
        if (yearly() && last.yearly()) {
            return new DayRule.YearlyDates(day, last.day);
        }
        int newYear = day.isAfter(last.day) ? 1 : 0;
        LocalDate from = yearly() ? day.atYear(last.year - newYear) : date();
        LocalDate until = last.yearly() ? last.day.atYear(year + newYear) : last.date();
        if (until.isBefore(from)) {
            throw new AmbiguousText("has a period that ends before it starts");
        }
        return new DayRule.Dates(from, until);
    }

    private static String slashed(MatchResult date) {
        int at = date.group(1) == null ? 4 : 1;
        int first = number(date.group(at));
        int second = number(date.group(at + 1));
        if (first != second && Math.max(first, second) <= Month.DECEMBER.getValue()) {
            throw new AmbiguousText("may have its day or its month first; write a date as 2026-03-01 or 01.03.2026");
        }
        return marks(String.valueOf(Math.max(first, second)), Math.min(first, second), date.group(at + 2));
    }

    /** @param days one, or a list or a range, whose words are kept */
    private static String marks(String days, int month, @Nullable String year) {
        int full = year == null ? 0 : number(year) + (year.length() == 2 ? 2000 : 0);
        return replace(
                days, DAY, day -> String.format(Locale.ROOT, "@%04d%02d%02d", full, month, number(day.group(1))));
    }

    private static int month(String name) {
        return IntStream.range(0, MONTHS.size())
                        .filter(index -> name.matches(MONTHS.get(index)))
                        .findFirst()
                        .orElseThrow()
                + 1;
    }

    private static int start(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(text.length());
    }

    private static int number(String digits) {
        return Integer.parseInt(digits);
    }

    private static String replace(String text, Pattern pattern, Function<MatchResult, String> by) {
        return pattern.matcher(text).replaceAll(by);
    }
}
