package dc1520.launcher.embedded;

import dc1520.railway.problem.CannotRun;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.Feature;
import org.apache.kafka.server.common.MetadataVersion;

/** One Kafka broker in this process, on loopback. It has no replica to lean on, so it syncs every record to disk. */
public final class EmbeddedKafka implements AutoCloseable {
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"dc\" password=\"%s\"";

    private final KafkaRaftServer server;
    private final String bootstrapServers;
    private final Optional<String> password;

    private EmbeddedKafka(
            Path folder, boolean guarded, int port, Map<Integer, Integer> relayed, Map<String, String> overrides)
            throws Exception {
        Path data = Files.createDirectories(folder.resolve("data")).toAbsolutePath();
        password = guarded ? Optional.of(PrivateFiles.password(folder.resolve("password"))) : Optional.empty();
        bootstrapServers = Loopback.HOST + ":" + port;
        if (!Files.exists(data.resolve("meta.properties"))) {
            format(data);
        }
        Properties settings = settings(data);
        relayed.forEach((own, relay) -> listen(settings, own, relay));
        settings.putAll(overrides);
        server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
    }

    /** Starts a broker that asks for the random password kept in its folder. */
    public static EmbeddedKafka start(Path folder) {
        return start(folder, Map.of());
    }

    /** The same with other broker settings, such as those of TLS. */
    static EmbeddedKafka start(Path folder, Map<String, String> overrides) {
        return start(folder, true, Loopback.freePort(), Map.of(), overrides);
    }

    /** Starts a broker that any local process may use, for data that is thrown away. */
    public static EmbeddedKafka startOpen(Path folder) {
        return startOpen(folder, Loopback.freePort());
    }

    /** The same on a given port, so that a broker can come back where its clients expect it. */
    public static EmbeddedKafka startOpen(Path folder, int port) {
        return startOpen(folder, port, Map.of());
    }

    /**
     * The same with more listeners, for clients that come through a relay.
     *
     * @param relayed for each further port to listen on, the port of the relay to which its clients are sent
     */
    public static EmbeddedKafka startOpen(Path folder, int port, Map<Integer, Integer> relayed) {
        return start(folder, false, port, relayed, Map.of());
    }

    private static EmbeddedKafka start(
            Path folder, boolean guarded, int port, Map<Integer, Integer> relayed, Map<String, String> overrides) {
        try {
            return new EmbeddedKafka(folder, guarded, port, relayed, overrides);
        } catch (Exception failure) {
            throw new CannotRun("the embedded Kafka in " + folder + " did not start: " + failure.getMessage(), failure);
        }
    }

    public String bootstrapServers() {
        return bootstrapServers;
    }

    /** What a Kafka client needs to reach this broker. */
    public Map<String, String> clientProperties() {
        Map<String, String> client = new TreeMap<>(Map.of("bootstrap.servers", bootstrapServers));
        password.ifPresent(secret -> {
            client.put("security.protocol", "SASL_PLAINTEXT");
            client.put("sasl.mechanism", "PLAIN");
            client.put("sasl.jaas.config", LOGIN.formatted(secret) + ";");
        });
        return client;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private Properties settings(Path data) {
        String controller = Loopback.HOST + ":" + Loopback.freePort();
        String protocol = password.isPresent() ? "SASL_PLAINTEXT" : "PLAINTEXT";
        Properties broker = new Properties();
        broker.put("process.roles", "broker,controller");
        broker.put("node.id", "1");
        broker.put("log.dirs", data.toString());
        broker.put("listeners", "CLIENT://" + bootstrapServers + ",CONTROLLER://" + controller);
        broker.put("advertised.listeners", "CLIENT://" + bootstrapServers);
        broker.put("listener.security.protocol.map", "CLIENT:" + protocol + ",CONTROLLER:" + protocol);
        broker.put("inter.broker.listener.name", "CLIENT");
        broker.put("controller.listener.names", "CONTROLLER");
        broker.put("controller.quorum.voters", "1@" + controller);
        broker.put("log.flush.interval.messages", "1");
        broker.put("log.segment.bytes", "67108864");
        broker.put("log.cleaner.dedupe.buffer.size", "4194304");
        broker.put("auto.create.topics.enable", "false");
        broker.put("offsets.topic.num.partitions", "1");
        broker.put("offsets.topic.replication.factor", "1");
        broker.put("transaction.state.log.replication.factor", "1");
        broker.put("transaction.state.log.min.isr", "1");
        broker.put("group.initial.rebalance.delay.ms", "0");
        broker.put("group.min.session.timeout.ms", "1000");
        // A broker that was killed may register again only when its former session has run out.
        broker.put("broker.session.timeout.ms", "6000");
        broker.put("broker.heartbeat.interval.ms", "500");
        broker.put("num.network.threads", "2");
        broker.put("num.io.threads", "4");
        broker.put("background.threads", "2");
        password.ifPresent(secret -> {
            String login = LOGIN.formatted(secret) + " user_dc=\"" + secret + "\";";
            broker.put("sasl.enabled.mechanisms", "PLAIN");
            broker.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
            broker.put("sasl.mechanism.controller.protocol", "PLAIN");
            broker.put("listener.name.client.plain.sasl.jaas.config", login);
            broker.put("listener.name.controller.plain.sasl.jaas.config", login);
        });
        return broker;
    }

    private static void listen(Properties broker, int port, int advertised) {
        String name = ",RELAYED" + port;
        Map.of(
                        "listeners", name + "://" + Loopback.HOST + ":" + port,
                        "advertised.listeners", name + "://" + Loopback.HOST + ":" + advertised,
                        "listener.security.protocol.map", name + ":PLAINTEXT")
                .forEach((setting, more) -> broker.put(setting, broker.getProperty(setting) + more));
    }

    private static void format(Path data) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
                .setSupportedFeatures(Feature.PRODUCTION_FEATURES)
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .addDirectory(data.toString())
                .setMetadataLogDirectory(data.toString())
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .run();
    }
}
