package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the services of a feed from calendar.txt and calendar_dates.txt. */
final class FeedCalendar {
    static final Column SERVICE = Column.required("service_id");

    private static final Column START = Column.required("start_date");
    private static final Column END = Column.required("end_date");
    private static final Column DATE = Column.required("date");
    private static final Column EXCEPTION = Column.required("exception_type");
    private static final List<Column> WEEKDAYS = Stream.of(DayOfWeek.values())
            .map(day -> Column.required(day.name().toLowerCase(Locale.ROOT)))
            .toList();

    private FeedCalendar() {}

    static FeedIndex<ServiceDays> read(FeedFiles files, LeftOutTrips leftOut) {
        Column[] columns =
                Stream.concat(Stream.of(SERVICE, START, END), WEEKDAYS.stream()).toArray(Column[]::new);
        FeedIndex<ServiceDays> index = new FeedIndex<>(SERVICE, "calendar.txt or calendar_dates.txt", leftOut);
        Map<String, ServiceDays> services = index.values();
        Optional<Table> weekly = files.find("calendar.txt", columns);
        Optional<Table> dated = files.find("calendar_dates.txt", SERVICE, DATE, EXCEPTION);
        if (weekly.isEmpty() && dated.isEmpty()) {
            throw files.bad("a GTFS feed needs services in calendar.txt or calendar_dates.txt");
        }
        weekly.ifPresent(table -> index.read(table, (id, row) -> {
            ServiceDays days = regular(row);
            if (!services.computeIfAbsent(id, key -> days).equals(days)) {
                throw row.bad("service " + id + " is listed twice");
            }
        }));
        Map<String, NavigableMap<LocalDate, Boolean>> exceptions = new HashMap<>();
        dated.ifPresent(table -> index.read(
                table,
                (id, row) -> exceptions
                        .computeIfAbsent(id, key -> new TreeMap<>())
                        .put(date(row, DATE), isOne(row, EXCEPTION, 2))));
        exceptions.forEach((id, days) ->
                services.put(id, services.getOrDefault(id, ServiceDays.NEVER).except(days)));
        return index;
    }

    private static ServiceDays regular(Row row) {
        Set<DayOfWeek> weekdays = EnumSet.allOf(DayOfWeek.class);
        weekdays.removeIf(day -> !isOne(row, WEEKDAYS.get(day.ordinal()), 0));
        if (date(row, END).isBefore(date(row, START))) {
            throw row.bad("the service ends before it starts");
        }
        return new ServiceDays(weekdays, date(row, START), date(row, END), Collections.emptyNavigableMap());
    }

    private static boolean isOne(Row row, Column column, int other) {
        int value = row.integer(column);
        if (value != 1 && value != other) {
            throw row.bad(column, "1 or " + other);
        }
        return value == 1;
    }

    private static LocalDate date(Row row, Column column) {
        try {
            return LocalDate.parse(row.require(column).replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeException wrong) {
            throw row.bad(column, "a date such as 20260301");
        }
    }
}
