package dc1520.gateway.internal.kafka;

import dc1520.gateway.internal.WorkerThread;
import dc1520.gateway.internal.storage.ReportOutbox;
import dc1520.gateway.internal.storage.Spool;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.Topics;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries reports from the outbox to Kafka. A batch that fails is sent again whole, so the centre may see repeats. */
public final class Uplink implements WorkerThread.Job {
    private static final Logger LOG = LoggerFactory.getLogger(Uplink.class);

    private final KafkaSettings kafka;
    private final Line line;
    private final ReportOutbox outbox;
    private final SendTimes times;
    private final Map<StationId, List<Integer>> partitions = new HashMap<>();
    private @Nullable Producer<byte[], byte[]> producer;
    private volatile boolean down;
    private boolean checked;

    /** @param checked whether Kafka has just been found to answer and to have the topics */
    public Uplink(KafkaSettings kafka, Line line, ReportOutbox outbox, SendTimes times, boolean checked) {
        this.times = times;
        this.kafka = kafka;
        this.line = line;
        this.outbox = outbox;
        this.checked = checked;
        line.stations().forEach(station -> partitions.put(station.id(), Topics.reportPartitions(line, station.id())));
    }

    public boolean down() {
        return down;
    }

    @Override
    public void work() throws InterruptedException, ExecutionException {
        if (producer == null) {
            if (!checked) {
                TopicCheck.run(kafka, Topics.partitions(line));
            }
            producer = new KafkaProducer<>(kafka.producer("dc-gateway"));
        }
        Spool.Segment batch = outbox.next(Duration.ofMillis(200));
        send(producer, batch);
        outbox.sent(batch);
        if (down && !batch.reports().isEmpty()) {
            LOG.info("{} answers again; the spooled reports are being sent", kafka);
            down = false;
        }
    }

    private void send(Producer<byte[], byte[]> to, Spool.Segment batch)
            throws ExecutionException, InterruptedException {
        List<Future<RecordMetadata>> sent = new ArrayList<>();
        for (Report report : batch.reports()) {
            byte[] value = ReportCodec.write(report);
            List<Header> headers = headers(report, batch.number() != ReportOutbox.MEMORY);
            for (int partition : partitions.getOrDefault(report.station(), List.of())) {
                Future<RecordMetadata> record = to.send(new ProducerRecord<>(
                        kafka.reportsTopic(), partition, Topics.key(report.station()), value, headers));
                if (record.isDone()) {
                    // Without a broker each send blocks and then fails, so the first failure must end the batch.
                    record.get();
                }
                sent.add(record);
            }
        }
        for (Future<RecordMetadata> record : sent) {
            record.get();
        }
    }

    private List<Header> headers(Report report, boolean spooled) {
        Optional<Instant> sent = times.of(report);
        long millis = sent.orElseGet(times::now).toEpochMilli();
        List<Header> headers = new ArrayList<>();
        headers.add(new RecordHeader(
                Topics.SENT, ByteBuffer.allocate(Long.BYTES).putLong(millis).array()));
        if (sent.isEmpty()) {
            headers.add(new RecordHeader(Topics.RESTARTED, new byte[0]));
        }
        if (spooled) {
            headers.add(new RecordHeader(Topics.SPOOLED, new byte[0]));
        }
        return headers;
    }

    @Override
    public void failed(Exception failure) {
        close();
        outbox.spill();
        checked = false;
        if (!down) {
            LOG.warn(
                    "Cannot send to {}: {}. Reports are spooled until it answers.", kafka, TopicCheck.explain(failure));
        }
        down = true;
    }

    @Override
    public void close() {
        if (producer != null) {
            producer.close(Duration.ZERO);
        }
        producer = null;
    }
}
