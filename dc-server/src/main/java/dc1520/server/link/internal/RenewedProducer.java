package dc1520.server.link.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.Producer;

/**
 * Holds a Kafka producer, and replaces it when a topic has been created again. The old one remembers each partition's
 * leader epoch, and would permanently ignore a partition that the new topic gains later with a lower one.
 */
public final class RenewedProducer implements AutoCloseable {
    private static final Duration FOR_RECORDS_UNDER_WAY = Duration.ofMillis(200);

    private final Supplier<Producer<byte[], byte[]>> open;
    private final Supplier<Map<String, String>> topicIds;
    private final Map<String, String> knownIds;
    private Producer<byte[], byte[]> producer;
    private boolean closed;

    /** @param topicIds gives the id of each topic that has all its partitions, by its name */
    public RenewedProducer(Supplier<Producer<byte[], byte[]>> open, Supplier<Map<String, String>> topicIds) {
        this.open = open;
        this.topicIds = topicIds;
        knownIds = new HashMap<>(topicIds.get());
        producer = open.get();
    }

    /** For an owner that does not know the topics' ids, and calls {@link #renew} after a failed send instead. */
    public RenewedProducer(Supplier<Producer<byte[], byte[]>> open) {
        this(open, Map::of);
    }

    public synchronized Producer<byte[], byte[]> current() {
        Map<String, String> ids = topicIds.get();
        if (!knownIds.entrySet().containsAll(ids.entrySet())) {
            renew();
            knownIds.putAll(ids);
        }
        return producer;
    }

    /** Replaces the producer now, unless this has been closed. */
    public synchronized void renew() {
        if (!closed) {
            Producer<byte[], byte[]> former = producer;
            producer = open.get();
            former.close(FOR_RECORDS_UNDER_WAY);
        }
    }

    @Override
    public void close() {
        close(Duration.ofSeconds(1));
    }

    /** Waits no longer than this for the records that are under way. */
    public synchronized void close(Duration timeout) {
        closed = true;
        producer.close(timeout);
    }
}
