package dc1520.server.link;

import java.time.Duration;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.WakeupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Polls a Kafka consumer on its own thread, and carries on through failures until it is closed. */
final class ConsumerThread implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ConsumerThread.class);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);

    interface Step {
        void run() throws InterruptedException;
    }

    private volatile KafkaConsumer<byte[], byte[]> consumer;
    private final Thread thread;
    private volatile boolean closed;

    ConsumerThread(String name, KafkaConsumer<byte[], byte[]> consumer, Step step) {
        this.consumer = consumer;
        thread = new Thread(() -> run(step), name);
    }

    void start() {
        thread.start();
    }

    /** Closes the consumer and goes on with another. Only a step may call it. */
    void replace(KafkaConsumer<byte[], byte[]> next) {
        KafkaConsumer<byte[], byte[]> former = consumer;
        consumer = next;
        former.close(CloseOptions.timeout(Duration.ZERO));
    }

    boolean closed() {
        return closed;
    }

    @Override
    public void close() {
        closed = true;
        consumer.wakeup();
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        consumer.close(CloseOptions.timeout(Duration.ofSeconds(1))
                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
    }

    private void run(Step step) {
        try {
            while (!closed) {
                try {
                    step.run();
                } catch (WakeupException | InterruptException stopping) {
                    return;
                } catch (KafkaException failure) {
                    LOG.warn("{} cannot read from Kafka: {}", thread.getName(), failure.getMessage());
                    Thread.sleep(PAUSE_AFTER_FAILURE.toMillis());
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
