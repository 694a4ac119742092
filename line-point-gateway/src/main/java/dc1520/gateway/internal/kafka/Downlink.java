package dc1520.gateway.internal.kafka;

import dc1520.gateway.internal.WorkerThread;
import dc1520.gateway.internal.linepoint.LinePoint;
import dc1520.gateway.internal.report.ReportSession;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.Topics;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the centre's instructions from Kafka, and hands each to the line point that its key names. */
public final class Downlink implements WorkerThread.Job {
    private static final Logger LOG = LoggerFactory.getLogger(Downlink.class);

    private final KafkaSettings kafka;
    private final Map<StationId, LinePoint> points;
    private final List<TopicPartition> partitions;
    private final TopicWatch topic;
    private volatile @Nullable KafkaConsumer<byte[], byte[]> consumer;
    private String complaint = "";

    /** Whether the topic has been created again, and none of its records has been read for certain. */
    private boolean newTopic;

    public Downlink(KafkaSettings kafka, Line line, Map<StationId, LinePoint> points) {
        this.kafka = kafka;
        this.points = points;
        this.topic = new TopicWatch(kafka, kafka.instructionsTopic());
        this.partitions = points.keySet().stream()
                .map(station ->
                        new TopicPartition(kafka.instructionsTopic(), Topics.instructionPartition(line, station)))
                .distinct()
                .toList();
    }

    @Override
    public void work() {
        if (topic.recreated()) {
            LOG.warn("Topic {} was deleted and has been created again", kafka.instructionsTopic());
            newTopic = true;
            closeConsumer();
        }
        KafkaConsumer<byte[], byte[]> from = consumer;
        for (ConsumerRecord<byte[], byte[]> record : (from == null ? open() : from).poll(Duration.ofSeconds(1))) {
            LinePoint point = record.key() == null
                    ? null
                    : points.get(new StationId(new String(record.key(), StandardCharsets.UTF_8)));
            if (point != null) {
                point.receive(record.value());
            }
        }
    }

    /**
     * Starts a little in the past. So nothing sent while it was connecting is missed, and a command that a restart cut
     * short still gets its receipt. Clocks that disagree change only how many expired commands are read and refused. A
     * topic that was created again is read from its start.
     */
    private KafkaConsumer<byte[], byte[]> open() {
        KafkaConsumer<byte[], byte[]> opened = new KafkaConsumer<>(kafka.consumer("dc-gateway"));
        consumer = opened;
        opened.assign(partitions);
        long since = newTopic ? 0 : System.currentTimeMillis() - ReportSession.LONGEST_DEADLINE.toMillis();
        Map<TopicPartition, Long> ends = opened.endOffsets(partitions);
        Map<TopicPartition, OffsetAndTimestamp> recent = opened.offsetsForTimes(
                partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> since)));
        ends.forEach((partition, end) -> opened.seek(
                partition,
                Optional.ofNullable(recent.get(partition))
                        .map(OffsetAndTimestamp::offset)
                        .orElse(end)));
        complaint = "";
        newTopic = false;
        return opened;
    }

    /** The uplink logs that Kafka does not answer, so only other failures are logged here. */
    @Override
    public void failed(Exception failure) {
        closeConsumer();
        String cause = TopicCheck.explain(failure);
        if (!(failure instanceof RetriableException) && !cause.equals(complaint)) {
            LOG.warn("Cannot read instructions from {}: {}", kafka, cause);
        }
        complaint = cause;
    }

    @Override
    public void wakeUp() {
        Optional.ofNullable(consumer).ifPresent(KafkaConsumer::wakeup);
    }

    @Override
    public void close() {
        closeConsumer();
        topic.close();
    }

    private void closeConsumer() {
        Optional<KafkaConsumer<byte[], byte[]>> closing = Optional.ofNullable(consumer);
        consumer = null;
        closing.ifPresent(open -> open.close(CloseOptions.timeout(Duration.ZERO)));
    }
}
