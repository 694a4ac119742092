package dc1520.server.core.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/** Rounds to minutes by the one rule: the seconds are dropped. The browser has the same in {@code i18n/time.ts}. */
public final class Minutes {

    private Minutes() {}

    /** The minute that a clock shows: 08:49:59 is 08:49. */
    public static ZonedDateTime of(Instant time, ZoneId zone) {
        return time.atZone(zone).truncatedTo(ChronoUnit.MINUTES);
    }

    /** Whole minutes, late or early alike: 4 min 59 s is 4. */
    public static long of(Duration length) {
        return length.toMillis() / Duration.ofMinutes(1).toMillis();
    }

    /** The time to show for a forecast. A train that is not a whole minute early is expected at its booked time. */
    public static Instant expected(Instant forecast, Instant booked) {
        return forecast.isBefore(booked) && of(Duration.between(booked, forecast)) == 0 ? booked : forecast;
    }
}
