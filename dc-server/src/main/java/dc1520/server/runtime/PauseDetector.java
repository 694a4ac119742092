package dc1520.server.runtime;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Detects that the whole process was paused, and tells whether a request is still in time. After a pause a request may
 * have lain in a socket for any length of time and still look new, so one that is picked up just then counts as late.
 */
final class PauseDetector {
    static final Duration BETWEEN_CHECKS = Duration.ofMillis(250);

    /** A longer gap between two runs of a periodic task means that the process was paused. */
    static final long SHORTEST_PAUSE = TimeUnit.SECONDS.toNanos(3);

    private static final long DISTRUST_AFTER_PAUSE = TimeUnit.SECONDS.toNanos(2);
    private static final long OLDEST_REQUEST = TimeUnit.SECONDS.toNanos(5);

    private final LongSupplier nanos;
    private long checkedNanos;
    private long trustedFromNanos;

    PauseDetector(LongSupplier nanos) {
        this.nanos = nanos;
        checkedNanos = nanos.getAsLong();
        trustedFromNanos = checkedNanos;
    }

    /** Must be called every {@link #BETWEEN_CHECKS}. */
    synchronized void check() {
        long now = nanos.getAsLong();
        if (now - checkedNanos > SHORTEST_PAUSE) {
            trustedFromNanos = now + DISTRUST_AFTER_PAUSE;
        }
        checkedNanos = now;
    }

    /** Whether a request that was picked up at that moment may still be carried out. */
    synchronized boolean inTime(long begunNanos) {
        check();
        return begunNanos - trustedFromNanos >= 0 && checkedNanos - begunNanos <= OLDEST_REQUEST;
    }
}
