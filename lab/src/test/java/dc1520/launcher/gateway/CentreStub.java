package dc1520.launcher.gateway;

import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.Topics;
import dc1520.railway.wire.UnreadableRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** The far side of Kafka: reads one area's reports from their beginning, and sends records. */
final class CentreStub implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final KafkaSettings kafka;
    private final int partition;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final List<Report> reports = new ArrayList<>();
    private int looked;

    CentreStub(KafkaSettings kafka, int partition) {
        this.kafka = kafka;
        this.partition = partition;
        consumer = new KafkaConsumer<>(kafka.consumer("test"));
        consumer.assign(List.of(new TopicPartition(kafka.reportsTopic(), partition)));
    }

    /** Passes over reports until one has a body of this type. */
    <T extends Report.Body> T next(Class<T> type) throws UnreadableRecord {
        for (Instant limit = Instant.now().plus(PATIENCE); Instant.now().isBefore(limit); ) {
            if (looked == reports.size()) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(200))) {
                    reports.add(ReportCodec.read(record.value()));
                }
            } else if (type.isInstance(reports.get(looked++).body())) {
                return type.cast(reports.get(looked - 1).body());
            }
        }
        throw new AssertionError("No " + type.getSimpleName() + " came after " + reports);
    }

    List<Report> reports() {
        return reports.subList(0, looked);
    }

    Instruction.Command command(Order order) {
        Report seen = reports.get(looked - 1);
        return new Instruction.Command(
                UUID.randomUUID(),
                order,
                Stage.EXECUTIVE,
                "dispatcher",
                1,
                seen.dataVersion(),
                new Instruction.Deadline(seen.session(), seen.sequence(), 30_000));
    }

    void send(StationId station, byte[] value) {
        Map<String, Object> patient = kafka.producer("test");
        patient.putAll(Map.of("max.block.ms", "60000", "delivery.timeout.ms", "60000"));
        try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(patient)) {
            producer.send(new ProducerRecord<>(kafka.instructionsTopic(), partition, Topics.key(station), value));
        }
    }

    @Override
    public void close() {
        consumer.close();
    }
}
