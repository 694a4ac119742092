package dc1520.launcher.chaos;

import java.time.Duration;
import java.time.Instant;

/** A stretch of time on the run's clock, with both its ends. */
record TimeSpan(Instant from, Instant to) {
    Duration length() {
        return Duration.between(from, to);
    }

    boolean holds(Instant instant) {
        return !instant.isBefore(from) && !instant.isAfter(to);
    }

    boolean holds(TimeSpan other) {
        return holds(other.from) && holds(other.to);
    }

    TimeSpan widened(Duration before, Duration after) {
        return new TimeSpan(from.minus(before), to.plus(after));
    }

    Duration overlap(TimeSpan other) {
        Instant start = from.isAfter(other.from) ? from : other.from;
        Instant end = to.isBefore(other.to) ? to : other.to;
        return start.isBefore(end) ? Duration.between(start, end) : Duration.ZERO;
    }

    static double seconds(Duration duration) {
        return Math.round(duration.toMillis() / 10.0) / 100.0;
    }

    @Override
    public String toString() {
        return seconds(length()) + " s from " + from;
    }
}
