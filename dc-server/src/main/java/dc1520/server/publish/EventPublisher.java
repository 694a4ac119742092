package dc1520.server.publish;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.Topics;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.link.internal.RenewedProducer;
import dc1520.server.store.Database;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends the committed changes of the executed graph to Kafka, and deletes each from the database only once Kafka has
 * it. So an event may come twice, but is never lost and never reports something that the journal lacks. A database lock
 * lets one server send at a time.
 */
public final class EventPublisher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EventPublisher.class);
    private static final int AT_ONCE = 500;

    private record Change(long id, List<TrainEvent> events) {}

    private final Database database;
    private final Line line;
    private final String topic;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "train-events"));
    private final RenewedProducer producer;
    private boolean failing;

    public EventPublisher(Database database, KafkaSettings kafka, Line line) {
        this.database = database;
        this.line = line;
        this.topic = kafka.trainEventsTopic();
        this.producer = new RenewedProducer(() -> new KafkaProducer<>(producerProperties(kafka)));
        thread.scheduleWithFixedDelay(this::drain, 1, 1, TimeUnit.SECONDS);
    }

    /**
     * The producer's properties. Unless the user sets linger.ms, it waits until a round's events for each partition can
     * go as one write.
     */
    static Map<String, Object> producerProperties(KafkaSettings kafka) {
        Map<String, Object> properties = kafka.producer("dc-server-train-events");
        properties.put("linger.ms", kafka.extra().getOrDefault("linger.ms", "20"));
        return properties;
    }

    @Override
    public void close() {
        thread.shutdownNow();
        producer.close(Duration.ZERO);
    }

    private void drain() {
        try {
            AtomicInteger sent = new AtomicInteger();
            do {
                database.transaction(() -> sent.set(sendSome()));
            } while (sent.get() == AT_ONCE && !thread.isShutdown());
            failing = false;
        } catch (RuntimeException failure) {
            if (!failing && !thread.isShutdown()) {
                LOG.warn("Train events wait in the database until they can be sent: {}", failure.toString());
            }
            failing = true;
        }
    }

    private int sendSome() {
        if (!database.sql("select pg_try_advisory_xact_lock('call_change'::regclass::oid::bigint)")
                .query(Boolean.class)
                .single()) {
            return 0;
        }
        List<Change> changes = database.sql("select id, before, after from call_change order by id limit " + AT_ONCE)
                .query((row, index) -> new Change(
                        row.getLong("id"),
                        TrainEvent.of(
                                row.getLong("id"),
                                Optional.ofNullable(row.getString("before")).map(EventPublisher::read),
                                read(row.getString("after")))))
                .list();
        if (changes.isEmpty()) {
            return 0;
        }
        send(changes.stream().flatMap(change -> change.events().stream()).toList());
        database.sql("delete from call_change where id = any (?)")
                .param(changes.stream().mapToLong(Change::id).toArray())
                .update();
        return changes.size();
    }

    private void send(List<TrainEvent> events) {
        try {
            List<Future<?>> answers = new ArrayList<>();
            for (TrainEvent event : events) {
                Future<?> answer = producer.current()
                        .send(new ProducerRecord<>(
                                topic,
                                partition(event.station()),
                                event.id().getBytes(StandardCharsets.UTF_8),
                                Json.MAPPER.writeValueAsBytes(event)));
                // With Kafka away each send blocks and then fails, so the first failure must end the round.
                if (answer.isDone()) {
                    answer.get();
                }
                answers.add(answer);
            }
            for (Future<?> answer : answers) {
                answer.get();
            }
        } catch (ExecutionException failure) {
            // The topic may have been created again, after which this producer might fail permanently.
            producer.renew();
            throw new KafkaException(failure.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new KafkaException(interrupted);
        }
    }

    /** A station may have been taken out of the line while its events waited. */
    private int partition(StationId station) {
        return line.has(station) ? Topics.partition(line, line.station(station).area()) : 0;
    }

    private static ExecutedCall read(String body) {
        return Json.MAPPER.readValue(body, ExecutedCall.class);
    }
}
