package dc1520.server.report;

import dc1520.railway.line.Line;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** The period of a report, including its start and excluding its end. */
public record ReportPeriod(Instant from, Instant to) {
    private static final int SHIFT_HOURS = 12;

    /** Whole reporting days, each named by the date on which it ends. */
    public static ReportPeriod days(Line line, LocalDate first, LocalDate last) {
        return between(opening(line, first), opening(line, last.plusDays(1)), line.timeZone());
    }

    /** Shift 1 or 2 of a reporting day. Shifts change by the wall clock, so one may last 11 or 13 hours. */
    public static ReportPeriod shift(Line line, LocalDate day, int shift) {
        LocalDateTime start = opening(line, day).plusHours((shift - 1L) * SHIFT_HOURS);
        return between(start, start.plusHours(SHIFT_HOURS), line.timeZone());
    }

    /** The reporting day that holds an instant. */
    static LocalDate dayAt(Line line, Instant instant) {
        LocalDate date = LocalDate.ofInstant(instant, line.timeZone());
        return days(line, date, date).holds(instant) ? date : date.plusDays(1);
    }

    public boolean holds(Instant instant) {
        return !instant.isBefore(from) && instant.isBefore(to);
    }

    public Duration length() {
        return Duration.between(from, to);
    }

    /** Cuts it after every so many hours of the wall clock. */
    public List<ReportPeriod> cut(int hours, ZoneId zone) {
        List<ReportPeriod> parts = new ArrayList<>();
        LocalDateTime wall = LocalDateTime.ofInstant(from, zone);
        for (Instant start = from; start.isBefore(to); ) {
            wall = wall.plusHours(hours);
            Instant end = wall.atZone(zone).toInstant();
            if (end.isAfter(start)) {
                parts.add(new ReportPeriod(start, end.isBefore(to) ? end : to));
                start = end;
            }
        }
        return parts;
    }

    private static LocalDateTime opening(Line line, LocalDate day) {
        LocalTime start = line.timings().dayStart();
        return day.minusDays(start.equals(LocalTime.MIDNIGHT) ? 0 : 1).atTime(start);
    }

    private static ReportPeriod between(LocalDateTime start, LocalDateTime end, ZoneId zone) {
        return new ReportPeriod(start.atZone(zone).toInstant(), end.atZone(zone).toInstant());
    }
}
