package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** Reads the moments in a user's table, each a time of day with or without a date, in the forms that a timetable may have. */
public final class TypedInstants {
    private final TypedTime.Style style;
    private final ZoneId zone;

    /** @param columns those with times, which together tell what a bare number means */
    public TypedInstants(List<Row> rows, List<Column> columns, ZoneId zone) {
        this.style =
                TypedTime.Style.of(rows.stream().flatMap(row -> columns.stream().map(row::text)));
        this.zone = zone;
    }

    /**
     * Empty for an empty cell or a dash. Any other fault is a {@link dc1520.railway.problem.BadInput}.
     *
     * @param dates a column that may hold the date
     * @param earliest a time with no date is the first such from this moment on
     */
    public Optional<Instant> read(Row row, Column column, Optional<Column> dates, Instant earliest) {
        LocalDate first = LocalDate.ofInstant(earliest, zone);
        return TypedTime.read(row, column, style).map(typed -> {
            Optional<LocalDate> date = typed.date()
                    .or(() -> dates.filter(each -> !TypedTime.isNone(row.text(each)))
                            .map(each -> date(row, each, first)));
            Instant time = on(date.orElse(first), typed);
            return date.isEmpty() && time.isBefore(earliest) ? on(first.plusDays(1), typed) : time;
        });
    }

    private Instant on(LocalDate date, TypedTime typed) {
        LocalDateTime local = date.atStartOfDay().plus(typed.time());
        return local.atZone(typed.offset().map(ZoneId.class::cast).orElse(zone)).toInstant();
    }

    /** One with no year is the nearest such. */
    private static LocalDate date(Row row, Column column, LocalDate near) {
        try {
            String marked = TypedDate.mark(TypedText.plain(row.text(column)));
            if (!marked.matches(TypedDate.MARKED)) {
                throw new DateTimeException(marked);
            }
            TypedDate date = TypedDate.of(marked);
            LocalDate from = near.minusMonths(6);
            LocalDate soonest = date.day().atYear(from.getYear());
            return date.yearly() ? soonest.plusYears(soonest.isBefore(from) ? 1 : 0) : date.date();
        } catch (DateTimeException wrong) {
            throw row.bad(column, "a date; write it as 02.03.2026");
        }
    }
}
