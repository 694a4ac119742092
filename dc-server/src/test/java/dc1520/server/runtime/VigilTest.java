package dc1520.server.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class VigilTest {
    private long nanos;
    private final Vigil vigil = new Vigil(() -> nanos);

    @Test
    void aRequestIsInTimeForFiveSeconds() {
        run(5);
        assertThat(vigil.inTime(0)).isTrue();
        run(1);
        assertThat(vigil.inTime(0)).isFalse();
        assertThat(vigil.inTime(nanos)).isTrue();
    }

    @Test
    void whatIsFoundOnWakingIsLateEvenIfItIsFirstToRun() {
        nanos += TimeUnit.SECONDS.toNanos(4);
        assertThat(vigil.inTime(nanos)).isFalse();
        run(1);
        long found = nanos;
        run(1);
        assertThat(vigil.inTime(found)).isFalse();
        assertThat(vigil.inTime(nanos)).isTrue();
    }

    private void run(int seconds) {
        for (int second = 0; second < seconds; second++) {
            nanos += TimeUnit.SECONDS.toNanos(1);
            vigil.look();
        }
    }
}
