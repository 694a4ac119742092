package dc1520.server.link;

import dc1520.railway.wire.Report;
import dc1520.railway.wire.Topics;
import dc1520.server.link.internal.BrokerClock;
import dc1520.server.link.internal.ClockReading;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.record.TimestampType;

/** Extracts from a report's Kafka record what the gateway's clock showed, and when the record reached Kafka. */
record ClockReadingExtractor(BrokerClock brokerClock) {
    /**
     * A record that is read live has never waited longer. A timestamp that says otherwise is from a broker whose clock
     * is wrong.
     */
    private static final Duration LONGEST_LIVE_WAIT = Duration.ofSeconds(10);

    private static final long LATEST_MILLIS = Feed.LATEST_PLAUSIBLE.toEpochMilli();

    /** @param layInKafka whether the record came while this server was not reading, or has many behind it */
    Optional<ClockReading> of(ConsumerRecord<byte[], byte[]> record, Report report, boolean layInKafka) {
        Optional<Duration> stamped = record.timestampType() == TimestampType.LOG_APPEND_TIME
                ? brokerClock.since(record.timestamp(), System.currentTimeMillis())
                : Optional.empty();
        Optional<Duration> wait = layInKafka
                ? stamped
                : stamped.filter(time -> time.compareTo(LONGEST_LIVE_WAIT) < 0).or(() -> Optional.of(Duration.ZERO));
        boolean laterSession = record.headers().lastHeader(Topics.RESTARTED) != null;
        return shown(record, report)
                .flatMap(shown ->
                        wait.map(time -> new ClockReading(shown, System.nanoTime() - time.toNanos(), laterSession)));
    }

    /**
     * The gateway's time of sending, from the record's header. A gateway of the first release sends no such header, but
     * sends an unspooled report as soon as it is made, so the report's own time serves.
     */
    private static Optional<Instant> shown(ConsumerRecord<byte[], byte[]> record, Report report) {
        Header sent = record.headers().lastHeader(Topics.SENT);
        if (sent != null && sent.value() != null && sent.value().length == Long.BYTES) {
            return Optional.of(ByteBuffer.wrap(sent.value()).getLong())
                    .filter(millis -> millis >= 0 && millis <= LATEST_MILLIS)
                    .map(Instant::ofEpochMilli);
        }
        return record.headers().lastHeader(Topics.SPOOLED) == null ? Optional.of(report.at()) : Optional.empty();
    }
}
