package dc1520.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
    private long nanos = -5;
    private final Allowance allowance = new Allowance(100, () -> nanos);

    @Test
    void tenSecondsWorthMayComeAtOnceAndThenTheRateHolds() {
        assertThat(granted("anna")).isEqualTo(1000);
        assertThat(allowance.spend("anna")).contains(Duration.ofMillis(10));
        assertThat(granted("boris")).isEqualTo(1000);

        nanos += Duration.ofSeconds(2).toNanos();
        assertThat(granted("anna")).isEqualTo(200);

        nanos += Duration.ofDays(1).toNanos();
        assertThat(granted("anna")).isEqualTo(1000);
    }

    private long granted(String caller) {
        return IntStream.range(0, 5000)
                .filter(attempt -> allowance.spend(caller).isEmpty())
                .count();
    }
}
