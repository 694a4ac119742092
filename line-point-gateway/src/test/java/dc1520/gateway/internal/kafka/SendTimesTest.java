package dc1520.gateway.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SendTimesTest {
    private static final Instant START = Instant.parse("2026-03-02T06:00:00Z");

    private final UUID session = UUID.randomUUID();
    private Duration passed = Duration.ZERO;
    private Duration error = Duration.ofMinutes(-10);
    private long sequence;
    private final SendTimes times = new SendTimes(this::shown, () -> passed.toNanos());

    @Test
    void aReportThatWaitedWhileTheClockWasSetIsSentWithTheErrorOfItsOwnTime() {
        Report before = make();
        passed = Duration.ofMinutes(5);
        error = Duration.ZERO;
        Report after = make();
        passed = Duration.ofMinutes(6);

        assertThat(times.of(before)).contains(START.plus(passed).minus(Duration.ofMinutes(10)));
        assertThat(times.of(after)).contains(START.plus(passed));
    }

    @Test
    void nothingIsKnownOfAnEarlierRun() {
        make();
        assertThat(times.of(report(UUID.randomUUID()))).isEmpty();
    }

    private Report make() {
        Report report = report(session);
        times.made(report);
        return report;
    }

    private Report report(UUID of) {
        return new Report(new StationId("a"), "v1", of, ++sequence, shown(), new Report.Heartbeat());
    }

    private Instant shown() {
        return START.plus(passed).plus(error);
    }
}
