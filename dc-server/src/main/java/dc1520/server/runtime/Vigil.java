package dc1520.server.runtime;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Notices that the whole process has stood still. A request may then have lain in a socket for any length of time and
 * still look new, so nothing that is picked up just after the waking counts as being in time.
 */
final class Vigil {
    static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

    private static final long FREEZE = TimeUnit.SECONDS.toNanos(3);
    private static final long WAKING = TimeUnit.SECONDS.toNanos(2);
    private static final long OLDEST_REQUEST = TimeUnit.SECONDS.toNanos(5);

    private final LongSupplier nanos;
    private long lookedNanos;
    private long trustedFromNanos;

    Vigil(LongSupplier nanos) {
        this.nanos = nanos;
        lookedNanos = nanos.getAsLong();
        trustedFromNanos = lookedNanos;
    }

    /** Must be called every {@link #BETWEEN_LOOKS}. */
    synchronized void look() {
        long now = nanos.getAsLong();
        if (now - lookedNanos > FREEZE) {
            trustedFromNanos = now + WAKING;
        }
        lookedNanos = now;
    }

    /** Whether a request that was picked up at that moment may still be carried out. */
    synchronized boolean inTime(long begunNanos) {
        look();
        return begunNanos - trustedFromNanos >= 0 && lookedNanos - begunNanos <= OLDEST_REQUEST;
    }
}
