package dc1520.server.publish;

import dc1520.railway.line.Line;
import dc1520.railway.wire.KafkaSettings;
import dc1520.server.store.Database;
import java.util.List;
import java.util.Map;

/** Publishes what has been committed of the executed graph, and of trains' plans and details. Neither topic waits for the other. */
public final class EventPublisher implements AutoCloseable {
    private final List<ChangeSender> senders;

    public EventPublisher(Database database, KafkaSettings kafka, Line line) {
        Map<String, Object> forChanges = producerProperties(kafka);
        forChanges.put("client.id", "dc-server-train-changes");
        senders = List.of(
                new ChangeSender(
                        database,
                        new CallChanges(database, kafka.trainEventsTopic(), line),
                        producerProperties(kafka),
                        "Train events"),
                new ChangeSender(database, new TrainChanges(database, kafka, line), forChanges, "Train changes"));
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
        senders.forEach(ChangeSender::close);
    }
}
