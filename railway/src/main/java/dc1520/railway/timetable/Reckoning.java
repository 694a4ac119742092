package dc1520.railway.timetable;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** What the times of a trip count from. The first two differ only around a clock change. */
public enum Reckoning {
    /** What the station clock shows. A skipped time is read an hour later, and a repeated one is its first coming. */
    WALL_CLOCK,
    /** Time elapsed since noon minus twelve hours, as GTFS defines it. */
    FROM_NOON,
    /** Time elapsed since midnight UTC, for tables whose times carry an offset. */
    UTC;

    Instant instant(LocalDate day, Duration time, ZoneId zone) {
        return switch (this) {
            case WALL_CLOCK -> day.atStartOfDay().plus(time).atZone(zone).toInstant();
            case FROM_NOON ->
                day.atTime(LocalTime.NOON)
                        .atZone(zone)
                        .minusHours(12)
                        .toInstant()
                        .plus(time);
            case UTC -> day.atStartOfDay().toInstant(ZoneOffset.UTC).plus(time);
        };
    }
}
