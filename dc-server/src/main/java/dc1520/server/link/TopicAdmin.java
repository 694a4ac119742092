package dc1520.server.link;

import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.KafkaSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.InvalidPartitionsException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates missing topics and partitions, and sets the configuration of each topic that it has not seen before. */
final class TopicAdmin implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TopicAdmin.class);
    private static final int DESCRIBE_ATTEMPTS = 50;

    /**
     * @param ids the id of each topic that can be used, by its name
     * @param problems why each of the others cannot
     */
    record Found(Map<String, String> ids, List<String> problems) {}

    private final KafkaSettings settings;
    private final int partitions;
    private final Map<String, Map<String, String>> topics;
    private final Map<String, String> seenIds;
    private final Admin admin;

    /** @param topics the configuration that each topic must have, by its name */
    TopicAdmin(
            KafkaSettings settings,
            int partitions,
            Map<String, Map<String, String>> topics,
            Map<String, String> seenIds) {
        this.settings = settings;
        this.partitions = partitions;
        this.topics = topics;
        this.seenIds = new HashMap<>(seenIds);
        try {
            admin = Admin.create(settings.admin("dc-server"));
        } catch (KafkaException failure) {
            throw unreachable(Objects.requireNonNullElse(failure.getCause(), failure));
        }
    }

    /** @throws CannotRun if Kafka does not answer */
    Found ensure() {
        Map<String, String> ids = new HashMap<>();
        List<String> problems = new ArrayList<>();
        try {
            var answers = admin.describeTopics(topics.keySet()).topicNameValues();
            for (String topic : topics.keySet()) {
                Optional<TopicDescription> found = existing(Objects.requireNonNull(answers.get(topic)));
                try {
                    TopicDescription whole = found.filter(this::whole).isPresent() ? found.get() : make(topic, found);
                    adopt(whole);
                    ids.put(topic, whole.topicId().toString());
                } catch (RetriableException away) {
                    throw away;
                } catch (ApiException refusal) {
                    problems.add("cannot create topic %s with %d partitions in %s: %s"
                            .formatted(topic, partitions, settings, refusal.getMessage()));
                }
            }
        } catch (KafkaException failure) {
            throw unreachable(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CannotRun("stopped while reaching " + settings, interrupted);
        }
        return new Found(Map.copyOf(ids), problems);
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }

    /** What is wrong with a topic's number of replicas, if anything. Kafka changes it only by a reassignment. */
    static Optional<String> replicaWarning(String topic, int replicas, int brokers, Optional<Short> wanted) {
        String remedy = " Add replicas with Kafka's kafka-reassign-partitions.sh";
        if (wanted.isPresent() && replicas < wanted.get()) {
            return Optional.of("Topic %s has only %d of the %d replicas that --topic-replicas asks for.%s."
                    .formatted(topic, replicas, wanted.get(), remedy));
        }
        if (replicas == 1 && brokers > 1) {
            return Optional.of(
                    "Topic %s has one replica on a cluster of %d brokers, so it stops when one broker does.%s, and set --topic-replicas."
                            .formatted(topic, brokers, remedy));
        }
        return Optional.empty();
    }

    /**
     * Creates the topic or adds partitions, and waits until they show. Another server or a gateway may be doing the
     * same, and a broker learns of a change a moment after Kafka's controller.
     */
    private TopicDescription make(String topic, Optional<TopicDescription> first) throws InterruptedException {
        Optional<TopicDescription> found = first;
        for (int attempt = 1; attempt <= DESCRIBE_ATTEMPTS; attempt++) {
            try {
                await(found.isEmpty() ? create(topic) : widen(topic));
            } catch (TopicExistsException | InvalidPartitionsException | UnknownTopicOrPartitionException overtaken) {
                Thread.sleep(100);
            }
            found = existing(Objects.requireNonNull(
                    admin.describeTopics(List.of(topic)).topicNameValues().get(topic)));
            if (found.filter(this::whole).isPresent()) {
                return found.get();
            }
        }
        throw new ApiException("it did not appear");
    }

    private KafkaFuture<Void> create(String topic) {
        return admin.createTopics(List.of(new NewTopic(
                                topic,
                                Optional.of(partitions),
                                settings.topics().replicas())
                        .configs(topics.get(topic))))
                .all();
    }

    private KafkaFuture<Void> widen(String topic) {
        return admin.createPartitions(Map.of(topic, NewPartitions.increaseTo(partitions)))
                .all();
    }

    private boolean whole(TopicDescription topic) {
        return topic.partitions().size() >= partitions;
    }

    /**
     * Applies this server's settings to a topic that it has not seen before, since somebody else may have created it
     * with others.
     */
    private void adopt(TopicDescription topic) throws InterruptedException {
        String id = topic.topicId().toString();
        String former = seenIds.get(topic.name());
        if (id.equals(former)) {
            return;
        }
        try {
            configure(topic.name());
            int replicas = topic.partitions().stream()
                    .mapToInt(partition -> partition.replicas().size())
                    .min()
                    .orElseThrow();
            int brokers = await(admin.describeCluster().nodes()).size();
            replicaWarning(topic.name(), replicas, brokers, settings.topics().replicas())
                    .ifPresent(LOG::warn);
        } catch (RetriableException away) {
            throw away;
        } catch (ApiException refusal) {
            LOG.warn("Topic {} may lack {}: {}", topic.name(), topics.get(topic.name()), refusal.getMessage());
        }
        seenIds.put(topic.name(), id);
        if (former != null) {
            LOG.warn("Topic {} was deleted and has been created again. Its unread records are lost.", topic.name());
        }
    }

    private void configure(String topic) throws InterruptedException {
        Map<String, String> wanted = Objects.requireNonNull(topics.get(topic));
        if (wanted.isEmpty()) {
            return;
        }
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        Config actual = Objects.requireNonNull(
                await(admin.describeConfigs(List.of(resource)).all()).get(resource));
        List<AlterConfigOp> changes = wanted.entrySet().stream()
                .filter(entry -> actual.get(entry.getKey()) == null
                        || !entry.getValue().equals(actual.get(entry.getKey()).value()))
                .map(entry ->
                        new AlterConfigOp(new ConfigEntry(entry.getKey(), entry.getValue()), AlterConfigOp.OpType.SET))
                .toList();
        if (!changes.isEmpty()) {
            await(admin.incrementalAlterConfigs(Map.of(resource, changes)).all());
            LOG.info("Topic {} now has {}", topic, wanted);
        }
    }

    private CannotRun unreachable(Throwable cause) {
        String why = cause instanceof TimeoutException ? "it does not answer" : cause.getMessage();
        return new CannotRun("cannot reach " + settings + ": " + why, cause);
    }

    private static Optional<TopicDescription> existing(KafkaFuture<TopicDescription> answer)
            throws InterruptedException {
        try {
            return Optional.of(await(answer));
        } catch (UnknownTopicOrPartitionException missing) {
            return Optional.empty();
        }
    }

    private static <T> T await(KafkaFuture<T> answer) throws InterruptedException {
        try {
            return answer.get();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof KafkaException cause ? cause : new KafkaException(failure.getCause());
        }
    }
}
