package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time as people and spreadsheets write it.
 *
 * @param time since midnight; it may pass 24 hours
 */
record TypedTime(Duration time, Optional<LocalDate> date, Optional<ZoneOffset> offset) {
    private static final Pattern NONE = Pattern.compile("[\\p{Pd}−.:…_ ]*");
    private static final Pattern CLOCK = Pattern.compile(
            "(?<h>\\d{1,2}) ?[-:.,hч ] ?(?<m>[0-5]\\d)(?:[:.](?<s>[0-5]\\d)(?:[.,]\\d{1,9})?)? ?(?:(?<half>[ap])\\.?m\\.?)?");
    private static final Pattern WITHOUT_LAST_ZERO = Pattern.compile("\\d{1,2}[.,][0-5]");
    private static final Pattern WHOLE_HOUR = Pattern.compile("[01]?\\d|2[0-4]");
    private static final Pattern FOUR_DIGITS = Pattern.compile("([0-2]?\\d)([0-5]\\d)");
    private static final String SMALL_FRACTION = "\\d[.,]\\d{1,20}[eE]-0?[1-9]";
    private static final Pattern FRACTION = Pattern.compile("[0-2]?[.,]\\d{3,20}|" + SMALL_FRACTION);
    private static final Pattern DAY_FRACTION = Pattern.compile("[0-2]?([.,]\\d{1,20})?|" + SMALL_FRACTION);
    private static final Pattern DATED = Pattern.compile(
            "(?<date>\\d{4}-\\d\\d-\\d\\d|\\d\\d?\\.\\d\\d?\\.\\d{4})[t ](?<time>.+?)(?<offset>z|[-+]\\d\\d:?\\d\\d)?");
    private static final DateTimeFormatter DOTTED = DateTimeFormatter.ofPattern("d.M.uuuu", Locale.ROOT)
            .withResolverStyle(java.time.format.ResolverStyle.STRICT);
    private static final int LATEST_HOUR = 72;

    /** Spreadsheets hang a bare time on a date of 1899, 1900 or 1904. */
    private static final int LAST_EPOCH_YEAR = 1904;

    /** Whether a cell is a spreadsheet's part of a day, such as 0.2951, which cannot be hours and minutes. */
    static boolean isDayFraction(String cell) {
        return FRACTION.matcher(cell).matches();
    }

    /**
     * The time in a cell, or nothing for an empty cell or a dash.
     *
     * @param dayFractions whether 0.25 is a quarter of a day, as in the rest of its table, rather than 00:25
     */
    static Optional<TypedTime> read(Row row, Column column, boolean dayFractions) {
        String text = row.text(column).toLowerCase(Locale.ROOT);
        if (NONE.matcher(text).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(parse(text, dayFractions));
        } catch (DateTimeException wrong) {
            throw row.bad(column, "a time; write it as 7:05, or a dash for none");
        }
    }

    private static TypedTime parse(String text, boolean dayFractions) {
        Matcher dated = DATED.matcher(text);
        if (dated.matches()) {
            return new TypedTime(
                    clock(dated.group("time")),
                    Optional.of(date(dated.group("date"))).filter(date -> date.getYear() > LAST_EPOCH_YEAR),
                    Optional.ofNullable(dated.group("offset")).map(offset -> ZoneOffset.of(offset.replace('z', 'Z'))));
        }
        Duration time = dayFractions && DAY_FRACTION.matcher(text).matches()
                ? Duration.ofSeconds(Math.round(Double.parseDouble(text.replace(',', '.'))
                        * Duration.ofDays(1).toSeconds()))
                : clock(restored(text));
        return new TypedTime(time, Optional.empty(), Optional.empty());
    }

    static LocalDate date(String text) {
        return text.contains(".") ? LocalDate.parse(text, DOTTED) : LocalDate.parse(text);
    }

    /** A spreadsheet takes 07.10, 07.00 and 0705 for numbers, and saves them as 7.1, 7 and 705. */
    private static String restored(String text) {
        if (WITHOUT_LAST_ZERO.matcher(text).matches()) {
            return text + "0";
        }
        if (WHOLE_HOUR.matcher(text).matches()) {
            return text + ":00";
        }
        Matcher digits = FOUR_DIGITS.matcher(text);
        return digits.matches() ? digits.group(1) + ":" + digits.group(2) : text;
    }

    private static Duration clock(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            throw new DateTimeException(text);
        }
        int hours = Integer.parseInt(clock.group("h"));
        String half = clock.group("half");
        if (hours > (half == null ? LATEST_HOUR : 12)) {
            throw new DateTimeException(text);
        }
        return Duration.ofHours(half == null ? hours : hours % 12 + (half.equals("p") ? 12 : 0))
                .plusMinutes(Integer.parseInt(clock.group("m")))
                .plusSeconds(Integer.parseInt(Objects.requireNonNullElse(clock.group("s"), "0")));
    }
}
