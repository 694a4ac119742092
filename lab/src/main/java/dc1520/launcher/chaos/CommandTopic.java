package dc1520.launcher.chaos;

import dc1520.railway.id.StationId;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.SignedInstruction;
import dc1520.railway.wire.StationKeys;
import dc1520.railway.wire.UnreadableRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Reads the commands back from Kafka, and remembers those of a topic that is then deleted. */
final class CommandTopic {
    private static final Duration ANSWER = Duration.ofSeconds(30);

    private final Deployment system;
    private final Set<Evidence.Sent> sent = new LinkedHashSet<>();

    CommandTopic(Deployment system) {
        this.system = system;
    }

    /** Every command that the topic holds now, or held at an earlier call. */
    synchronized List<Evidence.Sent> read() {
        KafkaSettings kafka = system.kafka();
        KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(kafka.consumer("dc-chaos"));
        try {
            StationKeys keys = StationKeys.read(system.keys(), List.of());
            List<TopicPartition> partitions = consumer.partitionsFor(kafka.instructionsTopic(), ANSWER).stream()
                    .map(each -> new TopicPartition(each.topic(), each.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, ANSWER);
            long start = System.nanoTime();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                if (System.nanoTime() - start > Wait.PATIENCE.toNanos()) {
                    throw new KafkaException("it does not answer");
                }
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
                    keep(record, keys);
                }
            }
        } catch (KafkaException | UnreadableRecord | IOException failure) {
            throw new CannotRun("cannot read the commands back from " + kafka + ": " + failure.getMessage(), failure);
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
        return List.copyOf(sent);
    }

    private void keep(ConsumerRecord<byte[], byte[]> record, StationKeys keys) throws UnreadableRecord {
        StationId station = new StationId(new String(record.key(), StandardCharsets.UTF_8));
        if (SignedInstruction.read(record.value(), station, keys.of(station)).instruction()
                instanceof Instruction.Command command) {
            sent.add(new Evidence.Sent(system.onRunClock(Instant.ofEpochMilli(record.timestamp())), command));
        }
    }
}
