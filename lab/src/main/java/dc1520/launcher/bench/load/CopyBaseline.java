package dc1520.launcher.bench.load;

import dc1520.railway.wire.KafkaSettings;
import dc1520.server.store.Database;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/**
 * The baseline for journalling: each record of Kafka, unread, becomes a row of PostgreSQL under its partition and
 * offset. It has a worker for each processor and writes as the server does, by COPY, with a durable commit for each poll.
 */
final class CopyBaseline {
    /** As many as the server puts into one batch. */
    private static final int RECORDS_IN_TRANSACTION = 2000;

    private final KafkaSettings kafka;
    private final Database database;

    CopyBaseline(KafkaSettings kafka, Database database) {
        this.kafka = kafka;
        this.database = database;
        database.sql("""
                create table bench_copy (
                    partition bigint, record_offset bigint, at timestamptz not null, value text not null,
                    primary key (partition, record_offset))""").update();
    }

    /** Copies the records between two sets of offsets, and tells how long that took. */
    Duration copy(Map<TopicPartition, Long> from, Map<TopicPartition, Long> to) {
        int workers = Math.min(to.size(), Runtime.getRuntime().availableProcessors());
        long start = System.nanoTime();
        IntStream.range(0, workers)
                .mapToObj(worker -> to.keySet().stream()
                        .filter(each -> each.partition() % workers == worker)
                        .toList())
                .map(share -> CompletableFuture.runAsync(
                        () -> work(share, from, to), work -> new Thread(work, "copy").start()))
                .toList()
                .forEach(CompletableFuture::join);
        return Duration.ofNanos(System.nanoTime() - start);
    }

    long rows() {
        return database.sql("select count(*) from bench_copy").query(Long.class).single();
    }

    private void work(List<TopicPartition> share, Map<TopicPartition, Long> from, Map<TopicPartition, Long> to) {
        Map<String, Object> properties =
                kafka.consumer("dc-bench-copy-" + share.get(0).partition());
        properties.put("max.poll.records", RECORDS_IN_TRANSACTION);
        // Closing waits for the fetch that is under way, which is no part of copying.
        properties.put("fetch.max.wait.ms", "10");
        try (KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(properties)) {
            consumer.assign(share);
            share.forEach(partition -> consumer.seek(partition, from.getOrDefault(partition, 0L)));
            while (share.stream()
                    .anyMatch(partition -> consumer.position(partition) < to.getOrDefault(partition, 0L))) {
                List<ConsumerRecord<byte[], byte[]>> rows = new ArrayList<>();
                var polled = consumer.poll(Duration.ofSeconds(1));
                for (TopicPartition partition : polled.partitions()) {
                    long end = to.getOrDefault(partition, 0L);
                    polled.records(partition).stream()
                            .filter(record -> record.offset() < end)
                            .forEach(rows::add);
                    if (consumer.position(partition) >= end) {
                        consumer.pause(List.of(partition));
                    }
                }
                database.copy(
                        "bench_copy",
                        rows,
                        (record, row) -> row.bigint(record.partition())
                                .bigint(record.offset())
                                .timestamp(Instant.ofEpochMilli(record.timestamp()))
                                .text(new String(record.value(), StandardCharsets.UTF_8)));
            }
        }
    }
}
