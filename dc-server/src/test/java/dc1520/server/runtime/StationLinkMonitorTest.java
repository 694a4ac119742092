package dc1520.server.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class StationLinkMonitorTest {
    private final StationLinkMonitor monitor = new StationLinkMonitor();
    private long nanos;

    @Test
    void silenceIsToldOnceAndWellWithinFiveSeconds() {
        backlogs(0);
        assertThat(monitor.fellSilent(nanos + TimeUnit.SECONDS.toNanos(3))).isFalse();
        assertThat(monitor.fellSilent(nanos + TimeUnit.SECONDS.toNanos(4))).isTrue();
        assertThat(monitor.fellSilent(nanos + TimeUnit.SECONDS.toNanos(5))).isFalse();
    }

    @Test
    void aDrainingSpoolIsABacklogUntilItsReportsAreFresh() {
        assertThat(backlogs(600, 500, 400, 300, 200, 100, 50, 4, 1, 0)).isEqualTo("BBBBBBBB..");
    }

    @Test
    void aGatewayWhoseClockIsBehindBecomesLiveOnceItsReportsKeepOneAge() {
        assertThat(backlogs(90, 90, 90, 90, 90, 90, 90, 120, 90)).isEqualTo("BBBBB..B.");
    }

    @Test
    void aClockThatIsAheadHidesNoBacklog() {
        assertThat(backlogs(-90, -90, -30, -89)).isEqualTo("..B.");
    }

    @Test
    void whatWaitedInKafkaIsABacklogHoweverSteadyOrFreshItLooks() {
        for (int second = 0; second < 20; second++) {
            assertThat(monitor.heard(TimeUnit.SECONDS.toNanos(second), Duration.ZERO, 1, true))
                    .isTrue();
        }
    }

    @Test
    void aFastSimulatorStretchesWhatCountsAsFresh() {
        assertThat(monitor.heard(0, Duration.ofSeconds(30), 60, false)).isFalse();
    }

    /** One report each second, with these ages in seconds. B marks a backlog. */
    private String backlogs(int... ages) {
        StringBuilder marks = new StringBuilder();
        for (int age : ages) {
            nanos += TimeUnit.SECONDS.toNanos(1);
            marks.append(monitor.heard(nanos, Duration.ofSeconds(age), 1, false) ? 'B' : '.');
        }
        return marks.toString();
    }
}
