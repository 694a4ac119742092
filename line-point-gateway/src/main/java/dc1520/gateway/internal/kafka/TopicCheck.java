package dc1520.gateway.internal.kafka;

import dc1520.gateway.internal.FailureText;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.TopicSettings;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Makes sure that Kafka answers and has the line's topics, since a gateway may start before any server. */
public final class TopicCheck {
    private TopicCheck() {}

    /** @throws CannotRun with what is wrong */
    public static void run(KafkaSettings kafka, int partitions) throws InterruptedException {
        Admin admin = null;
        try {
            admin = Admin.create(kafka.admin("dc-gateway"));
            for (String topic : List.of(kafka.reportsTopic(), kafka.instructionsTopic())) {
                TopicSettings settings = kafka.topics();
                NewTopic ifMissing = new NewTopic(topic, Optional.of(partitions), settings.replicas())
                        .configs(
                                topic.equals(kafka.reportsTopic())
                                        ? settings.configsWithBrokerTime()
                                        : settings.configs());
                int found = partitionsOf(admin, ifMissing);
                if (found < partitions) {
                    throw new CannotRun(
                            "topic %s has %d partitions and the line has %d areas; add partitions, or use another topic prefix"
                                    .formatted(topic, found, partitions));
                }
            }
        } catch (ExecutionException | KafkaException failure) {
            throw new CannotRun("cannot use " + kafka + ": " + explain(failure), failure);
        } finally {
            if (admin != null) {
                admin.close(Duration.ZERO);
            }
        }
    }

    static String explain(Exception failure) {
        if (failure instanceof TimeoutException || failure.getCause() instanceof TimeoutException) {
            return "it does not answer; check that it runs, its address and the security settings";
        }
        return FailureText.root(failure);
    }

    private static int partitionsOf(Admin admin, NewTopic ifMissing) throws ExecutionException, InterruptedException {
        String topic = ifMissing.name();
        try {
            var answers = admin.describeTopics(List.of(topic)).topicNameValues();
            return Objects.requireNonNull(answers.get(topic)).get().partitions().size();
        } catch (ExecutionException failure) {
            if (!(failure.getCause() instanceof UnknownTopicOrPartitionException)) {
                throw failure;
            }
        }
        try {
            admin.createTopics(List.of(ifMissing)).all().get();
        } catch (ExecutionException failure) {
            if (!(failure.getCause() instanceof TopicExistsException)) {
                throw failure;
            }
        }
        return ifMissing.numPartitions();
    }
}
