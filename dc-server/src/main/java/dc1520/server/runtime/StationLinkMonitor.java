package dc1520.server.runtime;

import static dc1520.server.core.internal.ClockSpeed.stretched;

import java.time.Duration;

/**
 * Detects that a station has fallen silent, and tells its live reports from a backlog.
 *
 * <p>A report is a backlog when it is older than that station's reports usually are. The usual age is the uncorrected
 * error of the gateway's clock. It falls at once, but rises only when reports keep the same age for several seconds,
 * since those of a draining spool grow steadily younger.
 */
final class StationLinkMonitor {
    static final Duration SILENCE = Duration.ofMillis(3500);

    private static final Duration LATE = Duration.ofSeconds(3);
    private static final Duration STEADY_WITHIN = Duration.ofSeconds(1);
    private static final Duration STEADY_FOR = Duration.ofSeconds(5);

    private long heardNanos;
    private boolean silent = true;
    private Duration usualAge = Duration.ZERO;
    private Duration steadyAge = Duration.ZERO;
    private long steadySinceNanos;

    /**
     * Takes note of a report, and tells whether it is a backlog.
     *
     * @param age by the railway's clock
     * @param waited whether it is known to have waited on the server's side
     */
    boolean heard(long nanos, Duration age, double speed, boolean waited) {
        Duration drift = age.compareTo(steadyAge) > 0 ? age.minus(steadyAge) : steadyAge.minus(age);
        if (silent || waited || drift.compareTo(stretched(STEADY_WITHIN, speed)) > 0) {
            steadyAge = age;
            steadySinceNanos = nanos;
        }
        heardNanos = nanos;
        silent = false;
        if (waited) {
            return true;
        }
        boolean late = age.minus(usualAge).compareTo(stretched(LATE, speed)) > 0;
        if (age.compareTo(usualAge) < 0 || (late && nanos - steadySinceNanos >= STEADY_FOR.toNanos())) {
            usualAge = age;
            return false;
        }
        return late;
    }

    /** True once for each silence. */
    boolean fellSilent(long nanos) {
        boolean fell = !silent && nanos - heardNanos > SILENCE.toNanos();
        silent |= fell;
        return fell;
    }
}
