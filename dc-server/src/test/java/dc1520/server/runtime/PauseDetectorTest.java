package dc1520.server.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class PauseDetectorTest {
    private long nanos;
    private final PauseDetector detector = new PauseDetector(() -> nanos);

    @Test
    void aRequestIsInTimeForFiveSeconds() {
        run(5);
        assertThat(detector.inTime(0)).isTrue();
        run(1);
        assertThat(detector.inTime(0)).isFalse();
        assertThat(detector.inTime(nanos)).isTrue();
    }

    @Test
    void whatIsFoundOnWakingIsLateEvenIfItIsFirstToRun() {
        nanos += TimeUnit.SECONDS.toNanos(4);
        assertThat(detector.inTime(nanos)).isFalse();
        run(1);
        long found = nanos;
        run(1);
        assertThat(detector.inTime(found)).isFalse();
        assertThat(detector.inTime(nanos)).isTrue();
    }

    private void run(int seconds) {
        for (int second = 0; second < seconds; second++) {
            nanos += TimeUnit.SECONDS.toNanos(1);
            detector.check();
        }
    }
}
