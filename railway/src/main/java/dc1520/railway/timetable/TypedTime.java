package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A time as people and spreadsheets write it.
 *
 * @param time since midnight; it may pass 24 hours
 */
record TypedTime(Duration time, Optional<LocalDate> date, Optional<ZoneOffset> offset) {
    /** Dashes, bars, arrows and words that stand where a train has no time. */
    private static final Pattern NONE = Pattern.compile("[-.:…_ |¦│┃║‖∣↓↑▼▲⇓⇑~<>/\\\\•·=xх×]*"
            + "|б/о|б/з|без (ост|зуп)\\p{L}*\\.?|прох\\p{L}*\\.?|просл\\p{L}*\\.?|pass(es)?|non-?stop");

    private static final Pattern CLOCK = Pattern.compile("(?<h>\\d{1,2}) ?(?<mark>[-:., ]|(?:h|ч|час|год|г)\\.?) ?"
            + "(?<m>[0-5]\\d)(?<rest>.*?) ?(?:(?<half>[ap])\\.?m\\.?)?");
    private static final String MINUTES = "(?:'|(?:m|min|м|мин|хв)\\.?)";
    private static final Pattern SECONDS = Pattern.compile(
            "(?: ?" + MINUTES + " ?|[-:. ])([0-5]\\d)(?:[.,]\\d{1,9})?" + " ?(?:\"|''|″|(?:s|sec|с|сек)\\.?)?");
    private static final Pattern PART_OF_MINUTE =
            Pattern.compile(" ?(|[.,]0{1,2}|[.,]5|½|1[/⁄]2|³⁰|¼|¾) ?" + MINUTES + "?");
    private static final Pattern DOUBTFUL_PART = Pattern.compile("[-:., ]\\d|,\\d\\d");
    private static final Pattern NEXT_DAY = Pattern.compile("(.+?) ?\\(?\\+ ?([12])\\)?");
    private static final Pattern WITHOUT_LAST_ZERO = Pattern.compile("\\d{1,2}[.,][0-5]");
    private static final Pattern WHOLE_HOUR = Pattern.compile("[01]?\\d|2[0-4]");
    private static final Pattern FOUR_DIGITS = Pattern.compile("([0-2]?\\d)([0-5]\\d)( ?½| 1/2|[.,]5|h|)");
    private static final Pattern SIX_DIGITS = Pattern.compile("([0-2]\\d)([0-5]\\d)([0-5]\\d)");
    private static final String SMALL_FRACTION = "\\d[.,]\\d{1,20}[eE]-0?[1-9]";
    private static final Pattern FRACTION = Pattern.compile("[0-2]?[.,]\\d{3,20}|" + SMALL_FRACTION);
    private static final Pattern DAY_FRACTION = Pattern.compile("[0-2]?([.,]\\d{1,20})?|" + SMALL_FRACTION);
    private static final Pattern DATED = Pattern.compile(
            "(?<date>\\d{4}-\\d\\d-\\d\\d|\\d\\d?\\.\\d\\d?\\.\\d{4})[t ](?<time>.+?)(?<offset>z|[-+]\\d\\d:?\\d\\d)?");
    private static final DateTimeFormatter DOTTED = DateTimeFormatter.ofPattern("d.M.uuuu", Locale.ROOT)
            .withResolverStyle(java.time.format.ResolverStyle.STRICT);
    private static final int LATEST_HOUR = 72;
    private static final int LONGEST = 60;

    /** Spreadsheets store a bare time with a date of 1899, 1900 or 1904. */
    private static final int LAST_EPOCH_YEAR = 1904;

    /** What a bare number means, which only the other times of its table can tell. */
    enum Style {
        /** 8 is 08:00, and 0.25 is 00:25. */
        CLOCK,
        /** Some time is a part of a day that cannot be hours and minutes, such as 0.2951. So 0.25 is 06:00. */
        DAY_FRACTIONS,
        /** Every time is figures alone, as 810 is. A spreadsheet drops their zeros, so 8 may be 00:08, and is read so. */
        FIGURES;

        static Style of(Stream<String> cells) {
            List<String> times = cells.distinct().filter(cell -> !isNone(cell)).toList();
            if (times.stream().anyMatch(FRACTION.asMatchPredicate())) {
                return DAY_FRACTIONS;
            }
            boolean figures = times.stream().allMatch(cell -> cell.matches("\\d{1,4}"))
                    && times.stream().anyMatch(cell -> cell.length() > 2);
            return figures ? FIGURES : CLOCK;
        }
    }

    /** The time in a cell, or nothing for an empty cell or a dash. */
    static Optional<TypedTime> read(Row row, Column column, Style style) {
        if (isNone(row.text(column))) {
            return Optional.empty();
        }
        try {
            return Optional.of(parse(TypedText.plain(row.text(column)), style));
        } catch (AmbiguousText doubt) {
            throw row.bad(column.name() + " " + TypedText.quoted(row.text(column)) + " " + doubt.getMessage());
        } catch (DateTimeException wrong) {
            throw row.bad(column, "a time; write it as 7:05, or a dash for none");
        }
    }

    static boolean isNone(String cell) {
        return NONE.matcher(TypedText.plain(cell)).matches();
    }

    /** The time in a cell that may as well hold something else. */
    static Optional<TypedTime> find(String cell, Style style) {
        try {
            return Optional.of(parse(TypedText.plain(cell), style));
        } catch (DateTimeException other) {
            return Optional.empty();
        }
    }

    /** So much later, or for a negative amount earlier, on the same clock. */
    TypedTime plus(Duration amount) {
        Duration sum = time.plus(amount);
        return new TypedTime(sum.isNegative() && date.isEmpty() ? sum.plusDays(1) : sum, date, offset);
    }

    private static TypedTime parse(String text, Style style) {
        if (text.length() > LONGEST) {
            throw new DateTimeException("too long");
        }
        Matcher later = NEXT_DAY.matcher(text);
        if (later.matches()) {
            Duration time = clock(restored(later.group(1))).plusDays(Integer.parseInt(later.group(2)));
            return new TypedTime(time, Optional.empty(), Optional.empty());
        }
        Matcher dated = DATED.matcher(text);
        if (dated.matches()) {
            return new TypedTime(
                    clock(dated.group("time")),
                    Optional.of(date(dated.group("date"))).filter(date -> date.getYear() > LAST_EPOCH_YEAR),
                    Optional.ofNullable(dated.group("offset")).map(offset -> ZoneOffset.of(offset.replace('z', 'Z'))));
        }
        Duration time =
                style == Style.DAY_FRACTIONS && DAY_FRACTION.matcher(text).matches()
                        ? Duration.ofSeconds(Math.round(Double.parseDouble(text.replace(',', '.'))
                                * Duration.ofDays(1).toSeconds()))
                        : clock(restored(
                                style == Style.FIGURES && text.length() < 3
                                        ? "00" + "0".repeat(2 - text.length()) + text
                                        : text));
        return new TypedTime(time, Optional.empty(), Optional.empty());
    }

    private static LocalDate date(String text) {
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
        if (digits.matches()) {
            // A British working timetable marks the half minute with H.
            return digits.group(1) + ":" + digits.group(2) + digits.group(3).replace('h', '½');
        }
        return SIX_DIGITS.matcher(text).matches() ? SIX_DIGITS.matcher(text).replaceFirst("$1:$2:$3") : text;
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
                .plusSeconds(seconds(clock.group("rest"), clock.group("mark")));
    }

    /** @param mark what stands between the hours and the minutes */
    private static int seconds(String afterMinutes, String mark) {
        Matcher part = PART_OF_MINUTE.matcher(afterMinutes);
        if (part.matches()) {
            return switch (part.group(1)) {
                case "", ".0", ",0", ".00", ",00" -> 0;
                case "¼" -> 15;
                case "¾" -> 45;
                default -> 30;
            };
        }
        Matcher seconds = SECONDS.matcher(mark.equals(",") ? afterMinutes.replaceFirst("^,", ":") : afterMinutes);
        if (seconds.matches()) {
            return Integer.parseInt(seconds.group(1));
        }
        if (DOUBTFUL_PART.matcher(afterMinutes).matches()) {
            throw new AmbiguousText("may end in seconds or in a part of a minute; write 8:10:30 or 8:10,5");
        }
        throw new DateTimeException(afterMinutes);
    }
}
