package dc1520.server.publish;

import dc1520.server.link.internal.RenewedProducer;
import dc1520.server.store.Database;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
 * Sends one table's changes to Kafka, and deletes each from the database only once Kafka has it. So an event may come
 * twice, but is never lost and never reports something that the journal lacks. A database lock lets one server send at
 * a time.
 */
final class ChangeSender implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EventPublisher.class);
    private static final int AT_ONCE = 500;

    private final Database database;
    private final ChangeTable table;
    private final String what;
    private final ScheduledExecutorService thread;
    private final RenewedProducer producer;
    private boolean prepared;
    private boolean failing;

    /** @param what names the events in the log */
    ChangeSender(Database database, ChangeTable table, Map<String, Object> properties, String what) {
        this.database = database;
        this.table = table;
        this.what = what;
        this.producer = new RenewedProducer(() -> new KafkaProducer<>(properties));
        thread = Executors.newSingleThreadScheduledExecutor(
                work -> new Thread(work, what.toLowerCase(Locale.ROOT).replace(' ', '-')));
        thread.scheduleWithFixedDelay(this::drain, 1, 1, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        thread.shutdownNow();
        producer.close(Duration.ZERO);
    }

    private void drain() {
        try {
            if (!prepared) {
                table.prepare();
                prepared = true;
            }
            AtomicInteger sent = new AtomicInteger();
            do {
                database.transaction(() -> sent.set(sendSome()));
            } while (sent.get() == AT_ONCE && !thread.isShutdown());
            failing = false;
        } catch (RuntimeException failure) {
            if (!failing && !thread.isShutdown()) {
                LOG.warn("{} wait in the database until they can be sent: {}", what, failure.toString());
            }
            failing = true;
            prepared = false;
        }
    }

    private int sendSome() {
        if (!database.sql("select pg_try_advisory_xact_lock('" + table.name() + "'::regclass::oid::bigint)")
                .query(Boolean.class)
                .single()) {
            return 0;
        }
        List<ChangeTable.Change> changes = table.oldest(AT_ONCE);
        if (changes.isEmpty()) {
            return 0;
        }

        send(changes.stream().flatMap(change -> change.records().stream()).toList());
        database.sql("delete from " + table.name() + " where id = any (?)")
                .param(changes.stream().mapToLong(ChangeTable.Change::id).toArray())
                .update();
        return changes.size();
    }

    private void send(List<ProducerRecord<byte[], byte[]>> records) {
        try {
            List<Future<?>> answers = new ArrayList<>();
            for (ProducerRecord<byte[], byte[]> record : records) {
                Future<?> answer = producer.current().send(record);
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
}
