package dc1520.railway.wire;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.table.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How server and gateway reach Kafka, as plain client properties. Keys and values of records are byte arrays.
 *
 * @param bootstrap host:port of one broker or more, with commas between
 * @param extra any other client properties, such as those of TLS and SASL; they override the tuning here but not what
 *     order and delivery depend on
 * @param topicPrefix lets several lines share one cluster
 * @param topics what a missing topic is created with
 */
public record KafkaSettings(String bootstrap, Map<String, String> extra, String topicPrefix, TopicSettings topics) {
    private static final String BYTES = "org.apache.kafka.common.serialization.ByteArray";
    private static final long LARGEST_FILE = 1 << 20;

    public KafkaSettings {
        extra = Map.copyOf(extra);
    }

    public KafkaSettings(String bootstrap, Map<String, String> extra, String topicPrefix) {
        this(bootstrap, extra, topicPrefix, TopicSettings.BROKER_DEFAULTS);
    }

    public KafkaSettings(String bootstrap, Map<String, String> extra) {
        this(bootstrap, extra, "dc");
    }

    public KafkaSettings(String bootstrap) {
        this(bootstrap, Map.of());
    }

    public KafkaSettings withTopicPrefix(String prefix) {
        return new KafkaSettings(bootstrap, extra, prefix, topics);
    }

    public KafkaSettings withTopics(TopicSettings settings) {
        return new KafkaSettings(bootstrap, extra, topicPrefix, settings);
    }

    public String reportsTopic() {
        return topicPrefix + ".reports";
    }

    public String instructionsTopic() {
        return topicPrefix + ".instructions";
    }

    public String trainEventsTopic() {
        return topicPrefix + ".train-events";
    }

    public String trainChangesTopic() {
        return topicPrefix + ".train-changes";
    }

    /** Takes the extra properties from a file of the kind that Kafka's own tools take. Quotes count only around a password. */
    public static KafkaSettings read(String bootstrap, Path file) throws IOException {
        Place place = new Place(file.toString(), 0);
        if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE) {
            throw new BadInput(place, "expected a file of Kafka client properties, of at most 1 MiB");
        }
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(TextFile.read(file)));
        } catch (IllegalArgumentException malformed) {
            throw new BadInput(place, "a backslash starts a malformed \\u escape; write each backslash twice");
        }
        return new KafkaSettings(
                bootstrap,
                properties.stringPropertyNames().stream()
                        .collect(Collectors.toMap(
                                SettingText::trimmed,
                                name -> name.contains("password")
                                        ? properties.getProperty(name).strip()
                                        : SettingText.unquoted(properties.getProperty(name)),
                                (first, second) -> second)));
    }

    public Map<String, Object> admin(String clientId) {
        return properties(clientId, Map.of("default.api.timeout.ms", "5000"), Map.of());
    }

    /**
     * Sends in order, and gives up within seconds, since a late record is worth little. It waits a millisecond, so that
     * the records of one scan cost the broker one write to disk.
     */
    public Map<String, Object> producer(String clientId) {
        return properties(
                clientId,
                Map.of("linger.ms", "1", "max.block.ms", "2000", "delivery.timeout.ms", "5000"),
                Map.of(
                        "acks",
                        "all",
                        "enable.idempotence",
                        "true",
                        "key.serializer",
                        BYTES + "Serializer",
                        "value.serializer",
                        BYTES + "Serializer"));
    }

    /** Commits nothing by itself. The map can be added to, with a group for example. */
    public Map<String, Object> consumer(String clientId) {
        return properties(
                clientId,
                Map.of("fetch.max.wait.ms", "500", "default.api.timeout.ms", "5000", "auto.offset.reset", "earliest"),
                Map.of(
                        "enable.auto.commit",
                        "false",
                        "allow.auto.create.topics",
                        "false",
                        "key.deserializer",
                        BYTES + "Deserializer",
                        "value.deserializer",
                        BYTES + "Deserializer"));
    }

    /** A consumer that is a member of the servers' group. It notices within seconds that a topic has gained partitions. */
    public Map<String, Object> serverGroupMember(String clientId) {
        Map<String, Object> all = consumer(clientId);
        all.putIfAbsent("session.timeout.ms", "6000");
        all.putIfAbsent("heartbeat.interval.ms", "500");
        all.putIfAbsent("metadata.max.age.ms", "2000");
        all.put("group.id", topicPrefix + ".servers");
        all.put("group.protocol", "classic");
        all.put("partition.assignment.strategy", "org.apache.kafka.clients.consumer.CooperativeStickyAssignor");
        return all;
    }

    /** A warning that names the extra properties which some client does not obey, if there are any. */
    public Optional<String> ignoredProperties() {
        List<Map<String, Object>> clients = List.of(producer(""), serverGroupMember(""));
        String ignored = extra.keySet().stream()
                .sorted()
                .flatMap(name -> clients.stream()
                        .map(client -> String.valueOf(client.get(name)))
                        .filter(used -> !used.equals(extra.get(name)))
                        .limit(1)
                        .map(used -> name + " stays " + used))
                .collect(Collectors.joining(", "));
        return ignored.isEmpty()
                ? Optional.empty()
                : Optional.of("Some Kafka client properties cannot be changed, and are ignored: " + ignored);
    }

    private Map<String, Object> properties(String clientId, Map<String, String> tuning, Map<String, String> fixed) {
        Map<String, Object> all = new TreeMap<>(tuning);
        all.put("client.id", clientId);
        all.put("request.timeout.ms", "4000");
        all.put("reconnect.backoff.max.ms", "1000");
        all.put("enable.metrics.push", "false");
        all.putAll(extra);
        all.putAll(fixed);
        all.put("bootstrap.servers", bootstrap);
        return all;
    }

    /** Leaves out the extra properties, which may hold passwords. */
    @Override
    public String toString() {
        return "Kafka at " + bootstrap;
    }
}
