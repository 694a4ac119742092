package dc1520.server.link;

import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.Topics;
import dc1520.server.store.Database;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** A Kafka cluster that has the line's topics. */
public final class Broker {
    private static final int DESCRIBE_ATTEMPTS = 50;
    private static final Duration LOOK_HOLDS = Duration.ofSeconds(2);

    final KafkaSettings settings;
    final Line line;
    final HandOverCodec handOvers;
    private Map<String, String> topicIds = Map.of();
    private long lookedNanos;

    private Broker(KafkaSettings settings, Line line, HandOverCodec handOvers) {
        this.handOvers = handOvers;
        this.settings = settings;
        this.line = line;
    }

    /** Creates the topics and partitions that are missing, with the cluster's own replication factor. */
    public static Broker prepare(KafkaSettings settings, Line line, Database database) {
        String key = database.sql("select secret from hand_over_key")
                .query(String.class)
                .single();
        Broker broker = new Broker(settings, line, new HandOverCodec(key));
        broker.topicIds();
        return broker;
    }

    /** Inputs that one area gives to another. Gateways have no business here. */
    String handOversTopic() {
        return settings.topicPrefix() + ".hand-overs";
    }

    TopicPartition partition(String topic, AreaId area) {
        return new TopicPartition(topic, Topics.partition(line, area));
    }

    /** The id of each topic by its name. Areas that are taken over together share one look at the topics. */
    synchronized Map<String, String> topicIds() {
        if (topicIds.isEmpty() || System.nanoTime() - lookedNanos > LOOK_HOLDS.toNanos()) {
            topicIds = ensureTopics();
            lookedNanos = System.nanoTime();
        }
        return topicIds;
    }

    private Map<String, String> ensureTopics() {
        try (Admin admin = Admin.create(settings.admin("dc-server"))) {
            Set<String> existing = admin.listTopics().names().get();
            Map<String, String> ids = new HashMap<>();
            for (String topic : List.of(
                    settings.reportsTopic(),
                    settings.instructionsTopic(),
                    handOversTopic(),
                    settings.trainEventsTopic())) {
                if (!existing.contains(topic)) {
                    create(admin, topic);
                }
                TopicDescription description = describe(admin, topic);
                if (description.partitions().size() < Topics.partitions(line)) {
                    admin.createPartitions(Map.of(topic, NewPartitions.increaseTo(Topics.partitions(line))))
                            .all()
                            .get();
                }
                ids.put(topic, description.topicId().toString());
            }
            return ids;
        } catch (ExecutionException | KafkaException failure) {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            String why = cause instanceof TimeoutException ? "it does not answer" : cause.getMessage();
            throw new CannotRun("cannot reach " + settings + ": " + why, failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CannotRun("stopped while reaching " + settings, interrupted);
        }
    }

    private void create(Admin admin, String topic) throws ExecutionException, InterruptedException {
        try {
            admin.createTopics(List.of(new NewTopic(topic, Optional.of(Topics.partitions(line)), Optional.empty())))
                    .all()
                    .get();
        } catch (ExecutionException failure) {
            if (!(failure.getCause() instanceof TopicExistsException)) {
                throw failure;
            }
        }
    }

    /** A broker learns of a new topic a moment after the controller has made it. */
    private static TopicDescription describe(Admin admin, String topic)
            throws ExecutionException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            try {
                var answers = admin.describeTopics(List.of(topic)).topicNameValues();
                return Objects.requireNonNull(answers.get(topic)).get();
            } catch (ExecutionException failure) {
                if (attempt == DESCRIBE_ATTEMPTS || !(failure.getCause() instanceof UnknownTopicOrPartitionException)) {
                    throw failure;
                }
                Thread.sleep(100);
            }
        }
    }
}
