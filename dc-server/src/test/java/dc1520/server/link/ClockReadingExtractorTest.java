package dc1520.server.link;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.Topics;
import dc1520.server.link.internal.BrokerClock;
import dc1520.server.link.internal.ClockReading;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class ClockReadingExtractorTest {
    private static final Instant MADE = Instant.parse("2026-03-02T06:00:00Z");
    private static final Instant SENT = MADE.plusSeconds(900);
    private static final Report REPORT =
            new Report(new StationId("a"), "v1", UUID.randomUUID(), 1, MADE, new Report.Heartbeat());

    private final ConsumerRecord<byte[], byte[]> record = new ConsumerRecord<>("reports", 0, 0, null, null);

    @Test
    void aGatewayOfTheFirstReleaseIsMeasuredByWhatItHasNotSpooled() {
        assertThat(shown(false)).contains(MADE);
        record.headers().add(Topics.SPOOLED, new byte[0]);
        assertThat(shown(false)).isEmpty();
    }

    @Test
    void aSpooledReportIsMeasuredByItsHeader() {
        record.headers().add(Topics.SPOOLED, new byte[0]).add(Topics.SENT, millis(SENT.toEpochMilli()));
        assertThat(shown(false)).contains(SENT);
    }

    @Test
    void aReportThatLayInKafkaForAnUnknownTimeTellsNothing() {
        assertThat(shown(true)).isEmpty();
    }

    @Test
    void aHeaderThatIsNoTimeTellsNothing() {
        record.headers().add(Topics.SENT, millis(Long.MAX_VALUE));
        assertThat(shown(false)).isEmpty();
    }

    private Optional<Instant> shown(boolean layInKafka) {
        return new ClockReadingExtractor(new BrokerClock())
                .of(record, REPORT, layInKafka)
                .map(ClockReading::shown);
    }

    private static byte[] millis(long value) {
        return ByteBuffer.allocate(Long.BYTES).putLong(value).array();
    }
}
