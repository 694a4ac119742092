package dc1520.server.access;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Counts how many requests each caller may still make. The allowance grows at a steady rate, up to ten seconds' worth.
 */
public final class Allowance {
    private static final long SECOND = Duration.ofSeconds(1).toNanos();
    private static final long SAVED_UP = 10 * SECOND;
    private static final int REMEMBERED = 10_000;

    private final long cost;
    private final LongSupplier nanos;

    /** When each caller will have its whole allowance again. The least recent caller comes first. */
    private final Map<String, Long> fullAgainAt = new LinkedHashMap<>(16, 0.75f, true);

    public Allowance(int perSecond, LongSupplier nanos) {
        cost = SECOND / perSecond;
        this.nanos = nanos;
    }

    /** Takes one request, or else tells how long to wait. A refused one costs nothing. */
    public synchronized Optional<Duration> spend(String caller) {
        long now = nanos.getAsLong();
        long owed = Math.max(0, fullAgainAt.getOrDefault(caller, now) - now) + cost;
        if (owed > SAVED_UP) {
            return Optional.of(Duration.ofNanos(owed - SAVED_UP));
        }
        fullAgainAt.put(caller, now + owed);
        if (fullAgainAt.size() > REMEMBERED) {
            fullAgainAt.remove(fullAgainAt.keySet().iterator().next());
        }
        return Optional.empty();
    }
}
