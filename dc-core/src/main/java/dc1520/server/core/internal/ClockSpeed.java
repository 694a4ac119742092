package dc1520.server.core.internal;

import java.time.Duration;

/** Converts real time to railway time, which passes faster under a fast simulator. */
public final class ClockSpeed {
    private ClockSpeed() {}

    /**
     * The railway time that passes in this much real time. A slow or stopped clock does not shorten it.
     *
     * @param speed railway seconds in one real second
     */
    public static Duration stretched(Duration real, double speed) {
        return Duration.ofMillis(Math.round(real.toMillis() * Math.max(1, speed)));
    }
}
