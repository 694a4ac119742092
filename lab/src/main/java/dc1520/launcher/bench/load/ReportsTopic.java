package dc1520.launcher.bench.load;

import dc1520.railway.line.Line;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Creates the Kafka topic that a run writes its reports to, and reads its end offsets. */
final class ReportsTopic {
    private ReportsTopic() {}

    /** As the server makes its own. */
    static void create(KafkaSettings kafka, Line line) {
        try (Admin admin = Admin.create(kafka.admin("dc-bench"))) {
            NewTopic topic = new NewTopic(kafka.reportsTopic(), Optional.of(Topics.partitions(line)), Optional.empty());
            admin.createTopics(List.of(topic))
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
    }

    /** Those of this topic or of another, in the order of the areas. */
    static List<TopicPartition> partitions(String topic, int areas) {
        return IntStream.range(0, areas)
                .mapToObj(partition -> new TopicPartition(topic, partition))
                .toList();
    }

    /** The offset after the last record of each partition. */
    static Map<TopicPartition, Long> ends(KafkaSettings kafka, Line line) {
        try (KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(kafka.consumer("dc-bench"))) {
            return consumer.endOffsets(
                    partitions(kafka.reportsTopic(), Topics.partitions(line)), Duration.ofMinutes(1));
        }
    }
}
