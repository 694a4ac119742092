package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.launcher.demo.Demo;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.TopicSettings;
import dc1520.server.journal.Progress;
import dc1520.server.link.Arrival;
import dc1520.server.link.Broker;
import dc1520.server.link.Feed;
import dc1520.server.store.Database;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.TopicExistsException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedSystem.class)
class DeletedTopicTest {
    private static final Line LINE = SmallLine.railway().line();

    private final Demo.Servers servers = SharedSystem.servers;
    private final Admin admin = Admin.create(servers.kafka().admin("test"));

    /** Topics that the running system does not use. */
    private final KafkaSettings other = servers.kafka().withTopicPrefix("other-" + UUID.randomUUID());

    @AfterEach
    void close() {
        admin.close();
    }

    /** Station c is in the second area, whose partition a topic lacks when a broker creates it by its defaults. */
    @Test
    void commandsWorkAgainWhenOneTopicStaysAwayAndAnotherComesBackWithOnePartition() throws Exception {
        KafkaSettings kafka = servers.kafka();
        admin.deleteTopics(List.of(kafka.instructionsTopic())).all().get();
        recreate(kafka.reportsTopic(), 1);

        Caller dispatcher = SharedSystem.as("dispatcher");
        List<UUID> given = new CopyOnWriteArrayList<>();
        eventually(() -> {
            given.add(UUID.randomUUID());
            dispatcher.command(given.get(given.size() - 1), "c", "SIGNAL_STOP", "Н");
            assertThat(given)
                    .anyMatch(id ->
                            dispatcher.get("commands/" + id).field("state").equals("executed"));
        });
        eventually(() -> assertThat(SharedSystem.demo.server().areas().status())
                .hasSize(2)
                .allMatch(area ->
                        area.liveStations() == LINE.area(area.area()).stations().size()));
    }

    /** It uses the feed that has no stations' keys, which must still refuse a hand-over that no server signed. */
    @Test
    @SuppressWarnings("deprecation")
    void aNewTopicIsReadFromItsStartThoughItIsLongerThanTheOldOne() throws Exception {
        Broker broker = prepare(other);
        String topic = other.topicPrefix() + ".hand-overs";
        List<Arrival> arrivals = new CopyOnWriteArrayList<>();
        Progress none = new Progress(Map.of(), List.of());
        try (Feed feed = new Feed(broker, new AreaId("west"), none, Json.MAPPER, arrivals::add)) {
            forge(topic, 2);
            feed.start();
            eventually(() -> assertThat(arrivals).hasSize(2));
            String oldId = arrivals.get(0).topicId();
            recreate(topic, 2);
            forge(topic, 3);
            Broker.Watch watch = broker.watch();
            try (watch) {
                eventually(() -> assertThat(arrivals)
                        .filteredOn(arrival -> !arrival.topicId().equals(oldId))
                        .extracting(Arrival::offset)
                        .containsExactly(0L, 1L, 2L));
            }
        }
        assertThat(arrivals)
                .allMatch(arrival -> arrival.content() instanceof Arrival.Unreadable refused
                        && refused.record().cause().contains("no server of this line signed it"));
    }

    @Test
    void retentionIsSetOnTopicsThatExistAndOnThoseThatAreCreated() throws Exception {
        admin.createTopics(List.of(new NewTopic(other.reportsTopic(), 2, (short) 1)))
                .all()
                .get();
        prepare(other.withTopics(new TopicSettings(Optional.of((short) 1), Optional.of(Duration.ofDays(30)))));
        for (String topic : List.of(other.reportsTopic(), other.trainEventsTopic())) {
            ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
            eventually(() -> assertThat(admin.describeConfigs(List.of(resource))
                            .all()
                            .get()
                            .get(resource)
                            .get("retention.ms")
                            .value())
                    .isEqualTo("2592000000"));
        }
    }

    @Test
    void moreReplicasThanBrokersAreRefusedAtStart() {
        assertThatThrownBy(() -> prepare(other.withTopics(new TopicSettings(Optional.of((short) 3), Optional.empty()))))
                .isInstanceOf(CannotRun.class)
                .hasMessageContainingAll("cannot create topic " + other.reportsTopic(), "replication factor");
    }

    private Broker prepare(KafkaSettings kafka) {
        try (Database database = Database.open(servers.database())) {
            return Broker.prepare(kafka, LINE, database);
        }
    }

    private void recreate(String topic, int partitions) throws Exception {
        admin.deleteTopics(List.of(topic)).all().get();
        try {
            admin.createTopics(List.of(new NewTopic(topic, partitions, (short) 1)))
                    .all()
                    .get();
        } catch (ExecutionException failure) {
            assertThat(failure).as("the server was quicker").hasCauseInstanceOf(TopicExistsException.class);
        }
    }

    private void forge(String topic, int count) throws Exception {
        byte[] value = "{\"version\":1,\"input\":\"{}\",\"signature\":\"AAAA\"}".getBytes(StandardCharsets.UTF_8);
        try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(other.producer("test"))) {
            for (int record = 0; record < count; record++) {
                producer.send(new ProducerRecord<>(topic, 0, null, value)).get();
            }
        }
    }
}
