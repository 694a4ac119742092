package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the days on which a train runs, as people write them: daily, 12345, Mon-Fri, сб вс, or dates. */
final class TypedDays {
    private static final List<List<String>> WEEKDAYS = List.of(
            List.of("1", "mon", "monday", "пн"),
            List.of("2", "tue", "tuesday", "вт"),
            List.of("3", "wed", "wednesday", "ср"),
            List.of("4", "thu", "thursday", "чт"),
            List.of("5", "fri", "friday", "пт"),
            List.of("6", "sat", "saturday", "сб"),
            List.of("7", "sun", "sunday", "вс", "нд"));
    private static final Pattern DAILY = Pattern.compile("daily|every day|ежедн(евно|\\.)?|щодня|щоденно");
    private static final Pattern WORKING =
            Pattern.compile("weekdays|(по )?(будни|будням|рабочим|рабочие|будні|буднях|робочі)");
    private static final Pattern WEEKEND = Pattern.compile("weekends?|(по )?(выходные|выходным|вихідні|вихідних)");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d?\\.\\d\\d?\\.\\d{4}");

    private TypedDays() {}

    static ServiceDays read(Row row, Column column) {
        try {
            return parse(row.text(column).toLowerCase(Locale.ROOT).replace("t00:00", ""));
        } catch (DateTimeException wrong) {
            throw row.bad(column, "a list of days; write daily, 12345, Mon-Fri, or dates such as 2026-03-01");
        }
    }

    private static ServiceDays parse(String text) {
        if (DAILY.matcher(text).matches()) {
            return ServiceDays.DAILY;
        } else if (WORKING.matcher(text).matches()) {
            return parse("1-5");
        } else if (WEEKEND.matcher(text).matches()) {
            return parse("6-7");
        } else if (DATE.matcher(text).lookingAt()) {
            return ServiceDays.only(
                    Stream.of(text.split("[,; ]+")).map(TypedTime::date).toList());
        }
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        for (String part : text.replaceAll(" ?\\p{Pd} ?", "-").split("[,;. ]+|(?<=\\d)(?=\\d)", -1)) {
            String[] ends = part.split("-", 2);
            DayOfWeek last = weekday(ends[ends.length - 1]);
            for (DayOfWeek day = weekday(ends[0]); day != last; day = day.plus(1)) {
                weekdays.add(day);
            }
            weekdays.add(last);
        }
        return ServiceDays.weekly(weekdays);
    }

    private static DayOfWeek weekday(String word) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> WEEKDAYS.get(day.ordinal()).contains(word))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(word));
    }
}
