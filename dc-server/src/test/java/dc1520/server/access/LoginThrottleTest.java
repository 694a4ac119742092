package dc1520.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoginThrottleTest {
    private long nanos;
    private final LoginThrottle throttle = new LoginThrottle(() -> nanos);

    @Test
    void theWaitBeginsAtTheFifthFailureAndDoublesUpToFiveMinutes() {
        List<Long> waits = new ArrayList<>();
        for (int attempt = 0; attempt < 14; attempt++) {
            throttle.failed("anna", "desk");
            Duration wait = throttle.waitFor("anna", "desk").orElse(Duration.ZERO);
            waits.add(wait.toSeconds());
            nanos += wait.toNanos();
            assertThat(throttle.waitFor("anna", "desk")).isEmpty();
        }
        assertThat(waits).containsExactly(0L, 0L, 0L, 0L, 2L, 4L, 8L, 16L, 32L, 64L, 128L, 256L, 300L, 300L);
    }

    @Test
    void aGuesserDoesNotLockTheOwnerOutElsewhere() {
        IntStream.range(0, 100).forEach(attempt -> throttle.failed("anna", "corridor"));
        assertThat(throttle.waitFor("anna", "corridor")).isPresent();
        assertThat(throttle.waitFor("anna", "desk")).isEmpty();
    }

    @Test
    void tryingManyLoginsThrottlesTheAddressEvenIfOneOfThemWorks() {
        IntStream.range(0, 50).forEach(attempt -> throttle.failed("login" + attempt, "corridor"));
        throttle.succeeded("own", "corridor");
        assertThat(throttle.waitFor("another", "corridor")).isPresent();
    }
}
