package dc1520.gateway;

import java.time.Duration;
import java.util.stream.Stream;

/**
 * The periods and time limits of a gateway's work with a device, all in real time.
 *
 * @param poll from one reading of a device to the next
 * @param pulse how long a command coil stays on; under a faster railway clock it is shorter in proportion
 * @param timeout how long a device may take to accept a connection or answer a request
 * @param fullState from one unasked full state to the next
 */
public record Pace(Duration poll, Duration pulse, Duration timeout, Duration fullState) {
    public static final Pace DEFAULT =
            new Pace(Duration.ofMillis(100), Duration.ofMillis(200), Duration.ofSeconds(1), Duration.ofSeconds(30));

    public Pace {
        if (Stream.of(poll, pulse, timeout, fullState).anyMatch(time -> time.isNegative() || time.isZero())) {
            throw new IllegalArgumentException("every period must be longer than zero");
        }
    }
}
