package dc1520.server.link;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.InstructionSigner;
import dc1520.railway.wire.StationKeys;
import dc1520.railway.wire.Topics;
import dc1520.server.journal.Progress;
import dc1520.server.link.internal.RenewedProducer;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes instructions and hand-overs to Kafka in the order of the calls. A producer may block, so it runs on its own
 * thread.
 */
public final class Sender implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Sender.class);
    private static final int WAITING = 10_000;

    private final Broker broker;
    private final InstructionSigner signer;
    private final RenewedProducer producer;
    private final ExecutorService thread = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING), work -> new Thread(work, "sender"));

    public Sender(Broker broker, StationKeys keys) {
        this.broker = broker;
        signer = new InstructionSigner(keys);
        producer = broker.producer("dc-server");
        // The first command should not wait for the topic's metadata.
        CompletableFuture.runAsync(() -> producer.current().partitionsFor(broker.settings.instructionsTopic()), thread);
    }

    /**
     * Sends the instruction, with no retry. If that fails, the command times out in the core and its author is told.
     */
    public void send(Instruction instruction) {
        StationId station = instruction.station();
        int partition = Topics.instructionPartition(broker.line, station);
        write(() -> new ProducerRecord<>(
                        broker.settings.instructionsTopic(), partition, Topics.key(station), signer.sign(instruction)))
                .whenComplete((done, failure) -> {
                    if (failure != null && instruction instanceof Instruction.Command) {
                        LOG.warn("A command for {} may not have reached Kafka: {}", station, failure.toString());
                    }
                });
    }

    /** Completes when Kafka holds the parcel. */
    CompletableFuture<Void> send(Progress.Parcel parcel) {
        return write(() -> {
            TopicPartition to = broker.partition(broker.handOversTopic(), parcel.to());
            return new ProducerRecord<>(to.topic(), to.partition(), new byte[0], broker.handOvers.write(parcel));
        });
    }

    @Override
    public void close() {
        thread.shutdownNow();
        producer.close();
    }

    /** The producer would wait seconds for a missing topic, and hold up every command behind that record. */
    private ProducerRecord<byte[], byte[]> toExistingTopic(ProducerRecord<byte[], byte[]> record) {
        if (!broker.topicIds().containsKey(record.topic())) {
            throw new UnknownTopicOrPartitionException("topic " + record.topic() + " is missing");
        }
        return record;
    }

    private CompletableFuture<Void> write(Supplier<ProducerRecord<byte[], byte[]>> record) {
        CompletableFuture<Void> written = new CompletableFuture<>();
        try {
            CompletableFuture.runAsync(
                            () -> producer.current().send(toExistingTopic(record.get()), (metadata, failure) -> {
                                if (failure == null) {
                                    written.complete(null);
                                } else {
                                    written.completeExceptionally(failure);
                                }
                            }),
                            thread)
                    .exceptionally(failure -> {
                        written.completeExceptionally(failure);
                        return null;
                    });
        } catch (RuntimeException rejected) {
            written.completeExceptionally(rejected);
        }
        return written;
    }
}
