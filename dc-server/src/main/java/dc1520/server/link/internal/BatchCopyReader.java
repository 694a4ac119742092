package dc1520.server.link.internal;

import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.KafkaSettings;
import dc1520.server.journal.internal.recovery.BatchCopy;
import dc1520.server.journal.internal.recovery.BatchCopySource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads the copies of an area's batches from the journal's topic, to the end of its partition.
 *
 * @param topicId gives the topic's present id, under which an area's progress keeps its offset
 */
public record BatchCopyReader(KafkaSettings settings, String topic, Supplier<String> topicId, ServerKey key)
        implements BatchCopySource {
    private static final Logger LOG = LoggerFactory.getLogger(BatchCopyReader.class);
    private static final Duration POLL_TIMEOUT = Duration.ofSeconds(10);

    /** @throws CannotRun if Kafka does not answer, since what the copies hold must not be passed over */
    @Override
    public List<BatchCopy> read(AreaId area, int partition, Map<String, Long> offsets, Predicate<BatchCopy> wanted) {
        long from = offsets.getOrDefault(topicId.get(), 0L);
        KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(settings.consumer("dc-server-copies-" + partition));
        try {
            return read(consumer, area, new TopicPartition(topic, partition), from, wanted);
        } catch (KafkaException failure) {
            throw new CannotRun(
                    "cannot read topic " + topic + " of " + settings + ": " + failure.getMessage(), failure);
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    private List<BatchCopy> read(
            KafkaConsumer<byte[], byte[]> consumer,
            AreaId area,
            TopicPartition partition,
            long from,
            Predicate<BatchCopy> wanted) {
        List<TopicPartition> only = List.of(partition);
        consumer.assign(only);
        long end = consumer.endOffsets(only).getOrDefault(partition, 0L);
        long position =
                Math.max(from > end ? 0 : from, consumer.beginningOffsets(only).getOrDefault(partition, 0L));
        consumer.seek(partition, position);
        BatchCopyCodec codec = new BatchCopyCodec(key, area);
        List<BatchCopy> copies = new ArrayList<>();
        int foreign = 0;
        while (position < end) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL_TIMEOUT)) {
                if (record.value() != null && codec.isOurs(record.value())) {
                    codec.read(record.value()).filter(wanted).ifPresent(copies::add);
                } else if (record.value() != null) {
                    foreign++;
                }
            }
            if (consumer.position(partition) == position) {
                throw new KafkaException("it does not answer");
            }
            position = consumer.position(partition);
        }
        if (foreign > 0) {
            LOG.warn(
                    "{} records of {} were not signed for area {} of this database, and are passed over",
                    foreign,
                    partition,
                    area);
        }
        return copies;
    }
}
