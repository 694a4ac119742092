package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.demo.Demo;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.link.Broker;
import dc1520.server.publish.EventPublisher;
import dc1520.server.store.Database;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class EventPublisherTest {
    /** The publisher cannot send while its topic is missing, just as when Kafka is away. */
    @Test
    void eventOutlastsFailedSendAndRestart() {
        Demo.Servers servers = SmallLine.freshServers();
        Line line = SmallLine.railway().line();
        ActualCall call = new ActualCall(
                new RunId("2026-03-02/6301"),
                "6301",
                new StationId("a"),
                "I",
                Optional.empty(),
                Optional.of(SmallLine.OPENING));
        try (Database database = Database.open(servers.database())) {
            database.sql("insert into executed_call values ('key', 'run', now(), 1, ?)")
                    .param(Json.MAPPER.writeValueAsString(new ExecutedCall(call, 0, Category.SUBURBAN, false, false)))
                    .update();
            database.sql("update executed_call set body = body").update();
            EventPublisher stranded = new EventPublisher(database, servers.kafka(), line);
            eventually(() -> assertThat(
                            count(database, "pg_locks where locktype = 'advisory' and objid = 'call_change'::regclass"))
                    .isOne());
            eventually(() -> assertThat(
                            count(database, "pg_locks where locktype = 'advisory' and objid = 'call_change'::regclass"))
                    .isZero());
            stranded.close();
            assertThat(count(database, "call_change")).isOne();

            Broker.prepare(servers.kafka(), line, database);
            EventPublisher successor = new EventPublisher(database, servers.kafka(), line);
            try (successor;
                    KafkaConsumer<byte[], byte[]> consumer =
                            new KafkaConsumer<>(servers.kafka().consumer("reader"))) {
                consumer.assign(List.of(new TopicPartition(servers.kafka().trainEventsTopic(), 0)));
                eventually(() -> assertThat(consumer.poll(Duration.ofMillis(100)))
                        .extracting(sent ->
                                Json.MAPPER.readTree(sent.value()).path("id").asString())
                        .contains("2026-03-02/6301@a#0/1/departure"));
                eventually(() -> assertThat(count(database, "call_change")).isZero());
            }
        }
    }

    private static long count(Database database, String rows) {
        return database.sql("select count(*) from " + rows).query(Long.class).single();
    }
}
