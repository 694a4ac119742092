package dc1520.server.link;

import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.Topics;
import dc1520.railway.wire.UnreadableRecord;
import dc1520.server.journal.Progress;
import dc1520.server.link.internal.ClockReading;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads ahead in Kafka for a clock reading when a session begins with spooled reports from a gateway of the first
 * release. Such reports do not say when they were sent, so the reading comes from the session's first report that was
 * not spooled.
 */
final class SpoolLookahead {
    private static final Logger LOG = LoggerFactory.getLogger(SpoolLookahead.class);

    /** The area's other reports wait meanwhile, so this stays below the silence that makes a station unknown. */
    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMinutes(1);

    private final Broker broker;
    private final TopicPartition reports;
    private final ClockReadingExtractor clockReadings;
    private final Set<UUID> known = new HashSet<>();
    private final Map<UUID, ClockReading> found = new HashMap<>();
    private long notBeforeNanos = System.nanoTime();

    SpoolLookahead(Broker broker, TopicPartition reports, Progress progress, ClockReadingExtractor clockReadings) {
        this.broker = broker;
        this.reports = reports;
        this.clockReadings = clockReadings;
        progress.clocks().values().forEach(measured -> known.add(measured.session()));
    }

    /**
     * Gives the report's own reading or, if a session's first report has none, one from further on. Call it for every
     * report. It may block.
     */
    Optional<ClockReading> complete(ConsumerRecord<byte[], byte[]> record, Report report, Optional<ClockReading> own) {
        UUID session = report.session();
        if (!known.add(session)) {
            return own;
        }
        if (own.isEmpty()
                && undated(record)
                && !found.containsKey(session)
                && System.nanoTime() - notBeforeNanos >= 0) {
            readAhead(record.offset(), session);
        }
        Optional<ClockReading> later = Optional.ofNullable(found.remove(session));
        return own.or(() -> later);
    }

    private void readAhead(long from, UUID session) {
        long end = System.nanoTime() + TIMEOUT.toNanos();
        KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(broker.settings.consumer("dc-server-ahead-" + reports.partition()));
        try {
            consumer.assign(List.of(reports));
            consumer.seek(reports, from);
            while (!found.containsKey(session) && end - System.nanoTime() > 0) {
                consumer.poll(Duration.ofMillis(100)).forEach(this::take);
            }
        } catch (KafkaException failure) {
            LOG.warn("Cannot read ahead in {}: {}", reports, failure.getMessage());
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
        if (!found.containsKey(session)) {
            notBeforeNanos = System.nanoTime() + PAUSE_AFTER_FAILURE.toNanos();
        }
    }

    private void take(ConsumerRecord<byte[], byte[]> record) {
        if (!undated(record)) {
            try {
                Report report = ReportCodec.read(record.value());
                clockReadings
                        .of(record, report, true)
                        .ifPresent(reading -> found.putIfAbsent(report.session(), reading));
            } catch (UnreadableRecord | RuntimeException unreadable) {
                LOG.debug("The feed will set aside record {} of {}", record.offset(), reports);
            }
        }
    }

    private static boolean undated(ConsumerRecord<byte[], byte[]> record) {
        return record.headers().lastHeader(Topics.SPOOLED) != null
                && record.headers().lastHeader(Topics.SENT) == null;
    }
}
