package dc1520.launcher.bench.load;

import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * Writes the gateways' reports to Kafka. It is an open loop: each scan is due at a time fixed beforehand, the scans of
 * the areas evenly spread, and no scan waits for an answer to an earlier one.
 */
final class ReportGenerator implements AutoCloseable {
    /** What was sent in some time. A report that two areas watch counts once, and its changes too. */
    record Sent(long reports, long changeReports, long changes) {
        static final Sent NOTHING = new Sent(0, 0, 0);

        Sent and(Report report) {
            int more = indications(report).size();
            return new Sent(reports + 1, changeReports + Integer.signum(more), changes + more);
        }
    }

    /** Hears of each change just before it is written to a partition. */
    interface Expectation {
        void expect(int partition, Indication change, long dueNanos);
    }

    /** At the gentle pace a gateway sends so many scans together, which spares the broker and its readers. */
    private static final int GENTLE_SCANS = 5;

    /** A broker serves a connection's requests one by one, so over a single one all gateways would queue for its disk. */
    private static final int CONNECTIONS = 4;

    private final List<List<ProducerRecord<byte[], byte[]>>> unsent = new ArrayList<>();
    private final Workload workload;
    private final Duration gentle;
    private final String topic;
    private final List<PlayedGateway> gateways;
    private final Map<StationId, List<Integer>> partitions = new HashMap<>();
    private final List<KafkaProducer<byte[], byte[]>> producers = new ArrayList<>();
    private final AtomicLong refused = new AtomicLong();
    private long scans;
    private long changes;

    /** Takes for how long it is to play at the gentle pace first. */
    ReportGenerator(Workload workload, KafkaSettings kafka, Duration gentle) {
        this.gentle = gentle;
        this.workload = workload;
        topic = kafka.reportsTopic();
        gateways = workload.gateways();
        gateways.forEach(gateway -> unsent.add(new ArrayList<>()));
        Line line = workload.railway().line();
        line.stations().forEach(station -> partitions.put(station.id(), Topics.reportPartitions(line, station.id())));
        for (int connection = 0; connection < CONNECTIONS; connection++) {
            Map<String, Object> properties = kafka.producer("dc-bench-gateways-" + connection);
            // A real gateway spools what Kafka does not take in time. This one waits longer instead.
            properties.putAll(Map.of("max.block.ms", "60000", "delivery.timeout.ms", "60000"));
            producers.add(new KafkaProducer<>(properties));
        }
        producers.forEach(producer -> producer.partitionsFor(topic));
    }

    static List<Indication> indications(Report report) {
        return report.body() instanceof Report.Changes body ? body.indications() : List.of();
    }

    /** The railway's time at the next scan. */
    Instant now() {
        Duration slow = Collections.min(List.of(played(), gentle));
        return workload.timeAfter(played().minus(slow).plus(slow.dividedBy(Extent.GENTLER)));
    }

    /** The real time that the scans so far stand for. */
    Duration played() {
        return PlayedGateway.SCAN.multipliedBy(scans).dividedBy(gateways.size());
    }

    /** All the changes so far. */
    long changes() {
        return changes;
    }

    /** Plays on at the recording's pace, which began at the given {@link System#nanoTime}. */
    Sent play(long startNanos, Duration lasting, Expectation screens) {
        Sent sent = Sent.NOTHING;
        for (Duration end = played().plus(lasting); played().compareTo(end) < 0; ) {
            long due = startNanos + played().toNanos();
            awaitNanos(due);
            List<ProducerRecord<byte[], byte[]>> records = unsent.get((int) (scans % gateways.size()));
            boolean held =
                    played().plus(PlayedGateway.SCAN.multipliedBy(GENTLE_SCANS)).compareTo(gentle) < 0
                            && (scans / gateways.size() + scans % gateways.size()) % GENTLE_SCANS != 0;
            for (Report report : scan()) {
                sent = sent.and(report);
                for (ProducerRecord<byte[], byte[]> record : records(report)) {
                    indications(report).forEach(change -> screens.expect(record.partition(), change, due));
                    records.add(record);
                }
            }
            if (!held) {
                send(records);
                records.clear();
            }
        }
        return sent;
    }

    /** The records of the next part of the recording, to be sent at once. */
    List<ProducerRecord<byte[], byte[]>> backlog(Duration lasting) {
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (Duration end = played().plus(lasting); played().compareTo(end) < 0; ) {
            scan().forEach(report -> records.addAll(records(report)));
        }
        return records;
    }

    void send(List<ProducerRecord<byte[], byte[]>> records) {
        records.forEach(record -> producers
                .get(record.partition() % CONNECTIONS)
                .send(record, (written, failure) -> {
                    if (failure != null) {
                        refused.incrementAndGet();
                    }
                }));
    }

    /** Returns when Kafka holds all that was sent. */
    void flush() {
        producers.forEach(KafkaProducer::flush);
        if (refused.get() > 0) {
            throw new CannotRun("Kafka did not take " + refused + " of the benchmark's records");
        }
    }

    void obey(Instruction.Command command) {
        gateways.get(Objects.requireNonNull(partitions.get(command.station())).get(0))
                .obey(command);
    }

    static void awaitNanos(long due) {
        for (long left = due - System.nanoTime(); left > 0; left = due - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }

    @Override
    public void close() {
        producers.forEach(producer -> producer.close(Duration.ZERO));
    }

    private List<Report> scan() {
        Instant now = now();
        List<Report> reports = gateways.get((int) (scans++ % gateways.size())).scan(now);
        reports.forEach(report -> changes += indications(report).size());
        return reports;
    }

    private List<ProducerRecord<byte[], byte[]>> records(Report report) {
        byte[] value = ReportCodec.write(report);
        return Objects.requireNonNull(partitions.get(report.station())).stream()
                .map(partition -> new ProducerRecord<>(topic, partition, Topics.key(report.station()), value))
                .toList();
    }
}
