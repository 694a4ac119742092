package dc1520.server.link.internal;

import dc1520.railway.id.AreaId;
import dc1520.server.journal.internal.recovery.BatchCopy;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Writes copies of batches to the journal's topic. It has a producer and a thread of its own, so it delays no command. */
public final class BatchCopyWriter implements AutoCloseable {
    private final String topic;
    private final ServerKey key;
    private final BrokerClock brokerClock;
    private final RenewedProducer producer;
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "journal-copies"));

    /** Sends an empty record at once, whose timestamp gives the broker's time before any area reads a backlog. */
    public BatchCopyWriter(RenewedProducer producer, String topic, ServerKey key, BrokerClock brokerClock) {
        this.topic = topic;
        this.key = key;
        this.brokerClock = brokerClock;
        this.producer = producer;
        CompletableFuture.runAsync(() -> send(0, null), thread);
    }

    /**
     * Makes the copies on the writer's thread and sends them in order. This call does not block.
     *
     * @return the offset after the last, once Kafka holds them all
     */
    public CompletableFuture<Long> write(AreaId area, int partition, List<Supplier<BatchCopy>> copies) {
        try {
            return CompletableFuture.supplyAsync(() -> sendAll(area, partition, copies), thread)
                    .thenCompose(sent -> sent);
        } catch (RejectedExecutionException closed) {
            return CompletableFuture.failedFuture(closed);
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
        producer.close();
    }

    /** Without a broker each send blocks and then fails, so the first failure ends the work. */
    private CompletableFuture<Long> sendAll(AreaId area, int partition, List<Supplier<BatchCopy>> copies) {
        BatchCopyCodec codec = new BatchCopyCodec(key, area);
        CompletableFuture<Long> all = CompletableFuture.completedFuture(0L);
        for (Supplier<BatchCopy> copy : copies) {
            for (byte[] value : codec.write(copy.get())) {
                CompletableFuture<Long> sent = send(partition, value);
                if (sent.isCompletedExceptionally()) {
                    return sent;
                }
                all = all.thenCombine(sent, Math::max);
            }
        }
        return all;
    }

    private CompletableFuture<Long> send(int partition, byte @Nullable [] value) {
        CompletableFuture<Long> sent = new CompletableFuture<>();
        long before = System.currentTimeMillis();
        producer.current().send(new ProducerRecord<>(topic, partition, null, value), (metadata, failure) -> {
            if (failure == null) {
                brokerClock.stamped(metadata.timestamp(), before, System.currentTimeMillis());
                sent.complete(metadata.offset() + 1);
            } else {
                sent.completeExceptionally(failure);
            }
        });
        return sent;
    }
}
