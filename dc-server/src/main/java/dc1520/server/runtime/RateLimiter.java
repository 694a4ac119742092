package dc1520.server.runtime;

import java.time.Duration;

/** Allows an action at most once in a period. The first time is always allowed. */
final class RateLimiter {
    private final long periodNanos;
    private boolean used;
    private long usedNanos;

    RateLimiter(Duration period) {
        periodNanos = period.toNanos();
    }

    /** Whether the action may be done at this reading of {@link System#nanoTime}. If so, a new period begins. */
    synchronized boolean tryAcquire(long nanos) {
        if (used && nanos - usedNanos < periodNanos) {
            return false;
        }
        used = true;
        usedNanos = nanos;
        return true;
    }
}
