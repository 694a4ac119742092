package dc1520.gateway.internal.linepoint;

import java.time.Duration;

/** The periods by which a line point polls and pulses, as {@code dc1520.gateway.Pace} describes them. */
public record Periods(Duration poll, Duration pulse, Duration timeout, Duration fullState) {}
