package dc1520.server.link;

import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.Topics;
import dc1520.server.link.internal.BatchCopyReader;
import dc1520.server.link.internal.BatchCopyWriter;
import dc1520.server.link.internal.BrokerClock;
import dc1520.server.link.internal.RenewedProducer;
import dc1520.server.link.internal.ServerKey;
import dc1520.server.store.Database;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates and watches the line's Kafka topics, and makes the clients that use them. */
public final class Broker {
    private static final Logger LOG = LoggerFactory.getLogger(Broker.class);
    private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(1);

    final KafkaSettings settings;
    final Line line;
    final HandOverCodec handOvers;
    final BrokerClock clock = new BrokerClock();
    private final ServerKey key;
    private volatile Map<String, String> topicIds = Map.of();

    /** The periodic check of the topics, which runs until it is closed. */
    public interface Watch extends AutoCloseable {
        @Override
        void close();
    }

    private Broker(KafkaSettings settings, Line line, String secret) {
        key = new ServerKey(secret);
        handOvers = new HandOverCodec(secret);
        this.settings = settings;
        this.line = line;
    }

    /**
     * Creates the topics and partitions that are missing.
     *
     * @throws CannotRun if Kafka does not answer, or refuses to create one
     */
    public static Broker prepare(KafkaSettings settings, Line line, Database database) {
        String key = database.sql("select secret from hand_over_key")
                .query(String.class)
                .single();
        Broker broker = new Broker(settings, line, key);
        settings.ignoredProperties().ifPresent(LOG::warn);
        try (TopicAdmin admin = broker.admin()) {
            TopicAdmin.Found found = admin.ensure();
            if (!found.problems().isEmpty()) {
                throw new CannotRun(String.join("; ", found.problems()));
            }
            broker.topicIds = found.ids();
        }
        return broker;
    }

    /**
     * Creates a topic without which the server can run, unless it is there.
     *
     * @throws CannotRun if Kafka does not answer, or refuses
     */
    public static void ensureTopic(KafkaSettings settings, Line line, String topic) {
        Map<String, Map<String, String>> wanted =
                Map.of(topic, settings.topics().configs());
        try (TopicAdmin admin = new TopicAdmin(settings, Topics.partitions(line), wanted, Map.of())) {
            List<String> problems = admin.ensure().problems();
            if (!problems.isEmpty()) {
                throw new CannotRun(String.join("; ", problems));
            }
        }
    }

    /** Checks the topics every second from now on, and creates again any that has been deleted. */
    public Watch watch() {
        TopicAdmin admin = admin();
        ScheduledExecutorService thread =
                Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "topics"));
        long period = BETWEEN_CHECKS.toMillis();
        thread.scheduleWithFixedDelay(new PeriodicCheck(admin), period, period, TimeUnit.MILLISECONDS);
        return () -> {
            thread.shutdownNow();
            admin.close();
        };
    }

    /** A new writer of the copies of the journal's batches, which its caller closes. */
    public BatchCopyWriter copyWriter() {
        return new BatchCopyWriter(producer("dc-server-copies"), journalTopic(), key, clock);
    }

    public BatchCopyReader copyReader() {
        return new BatchCopyReader(settings, journalTopic(), () -> topicIds.getOrDefault(journalTopic(), ""), key);
    }

    /** The topic of the inputs that one area gives to another. Gateways do not use it. */
    String handOversTopic() {
        return settings.topicPrefix() + ".hand-overs";
    }

    RenewedProducer producer(String clientId) {
        return new RenewedProducer(() -> new KafkaProducer<>(settings.producer(clientId)), this::topicIds);
    }

    private String journalTopic() {
        return settings.topicPrefix() + ".journal";
    }

    TopicPartition partition(String topic, AreaId area) {
        return new TopicPartition(topic, Topics.partition(line, area));
    }

    /**
     * The id of each topic by its name, as last seen. A topic that was created again has another id, and one that is
     * missing or short of partitions has none. This call does not block.
     */
    Map<String, String> topicIds() {
        return topicIds;
    }

    /** Each topic of the line, with the configuration that it must have. */
    private Map<String, Map<String, String>> topics() {
        Map<String, Map<String, String>> topics = new LinkedHashMap<>();
        for (String topic : List.of(settings.reportsTopic(), journalTopic())) {
            topics.put(topic, settings.topics().configsWithBrokerTime());
        }
        for (String topic : List.of(settings.instructionsTopic(), handOversTopic(), settings.trainEventsTopic())) {
            topics.put(topic, settings.topics().configs());
        }
        return topics;
    }

    private TopicAdmin admin() {
        return new TopicAdmin(settings, Topics.partitions(line), topics(), topicIds);
    }

    /** Checks the topics once per run. A problem is logged when it first appears. */
    private final class PeriodicCheck implements Runnable {
        private final TopicAdmin admin;
        private List<String> logged = List.of();

        PeriodicCheck(TopicAdmin admin) {
            this.admin = admin;
        }

        @Override
        public void run() {
            try {
                TopicAdmin.Found found = admin.ensure();
                topicIds = found.ids();
                found.problems().stream()
                        .filter(problem -> !logged.contains(problem))
                        .forEach(problem -> LOG.error("The server {}", problem));
                logged = found.problems();
            } catch (RuntimeException away) {
                // An unreachable Kafka shows as silent stations, and its topics are most likely unchanged.
                LOG.debug("The topics cannot be seen: {}", away.getMessage());
            }
        }
    }
}
