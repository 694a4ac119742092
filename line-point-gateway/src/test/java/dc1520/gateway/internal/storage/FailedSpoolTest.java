package dc1520.gateway.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.gateway.internal.DiskFault;
import dc1520.gateway.internal.linepoint.Bench;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports reach Kafka in order whatever the disk does, and those that cannot be kept are counted. */
class FailedSpoolTest {
    private static final long MIB = 1 << 20;
    private static final UUID SESSION = new UUID(1, 1);

    @TempDir
    Path folder;

    private long nanos;
    private long free = 900 * MIB;
    private long sequence;

    private ReportOutbox outbox(long bound) {
        DiskSpace disk = new DiskSpace(folder, 1, () -> new DiskSpace.Space(1000 * MIB, free - onDisk()), () -> nanos);
        return new ReportOutbox(new Spool(folder.resolve("spool"), bound, disk));
    }

    private long onDisk() {
        try (Stream<Path> files = Files.list(folder.resolve("spool"))) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        } catch (IOException none) {
            return 0;
        }
    }

    /** Adds heartbeats a second apart. */
    private void beat(ReportOutbox outbox, int count) {
        for (int i = 0; i < count; i++) {
            add(outbox, new Report.Heartbeat());
        }
    }

    private long receipt(ReportOutbox outbox) {
        add(outbox, new Report.Receipt(SESSION, Stage.EXECUTIVE, Report.Outcome.PULSED, ""));
        return sequence;
    }

    private void add(ReportOutbox outbox, Report.Body body) {
        nanos += DiskSpace.RETRY.toNanos();
        outbox.add(new Report(Bench.STATION, "v1", SESSION, ++sequence, Instant.EPOCH, body));
    }

    private static List<Long> drain(ReportOutbox outbox) throws InterruptedException {
        List<Long> sequences = new ArrayList<>();
        Spool.Segment batch;
        do {
            batch = outbox.next(Duration.ofMillis(1));
            batch.reports().forEach(report -> sequences.add(report.sequence()));
            outbox.sent(batch);
        } while (batch.number() != ReportOutbox.MEMORY || !batch.reports().isEmpty());
        return sequences;
    }

    private List<Long> all() {
        return LongStream.rangeClosed(1, sequence).boxed().toList();
    }

    /** A file in the folder's place fails every write, for root too. */
    @Test
    void reportsFlowFromTheStartWithNoSpoolAtAllAndOutlastAKafkaOutage() throws Exception {
        Files.createFile(folder.resolve("spool"));
        try (ReportOutbox outbox = outbox(MIB)) {
            beat(outbox, 2);
            List<Long> sent = drain(outbox);
            beat(outbox, 2);
            outbox.next(Duration.ofMillis(1));
            outbox.spill();
            beat(outbox, 2);
            assertThat(outbox.next(Duration.ofMillis(1)).number()).isNotEqualTo(ReportOutbox.MEMORY);
            sent.addAll(drain(outbox));

            assertThat(sent).isEqualTo(all());
            assertThat(outbox.takeTrouble(Bench.STATION).diskFailure()).isPresent();
        }
    }

    @Test
    void whatWaitedInMemoryGoesToTheDiskWhenThatRecovers() throws Exception {
        try (ReportOutbox killed = outbox(MIB)) {
            beat(killed, 2);
            DiskFault.FAILED.inject(folder);
            beat(killed, 2);
            DiskFault.FAILED.repair(folder);
            beat(killed, 1);

            assertThat(killed.takeTrouble(Bench.STATION)).isEqualTo(Report.Trouble.NONE);
            try (ReportOutbox restarted = outbox(MIB)) {
                assertThat(drain(restarted)).isEqualTo(all());
            }
        }
    }

    @Test
    void aSpoolThatCanOnlyBeReadIsSentOnce() throws Exception {
        try (ReportOutbox outbox = outbox(MIB)) {
            beat(outbox, 3);
        }
        DiskFault.FAILED.inject(folder);
        try (ReportOutbox outbox = outbox(MIB)) {
            beat(outbox, 1);
            assertThat(drain(outbox)).isEqualTo(all());
            outbox.spill();
            assertThat(drain(outbox)).isEmpty();
        }
    }

    @Test
    void theWarningComesFirstAndTheSpoolLeavesTheLedgerItsRoom() throws Exception {
        try (ReportOutbox outbox = outbox(MIB)) {
            free = 100 * MIB;
            beat(outbox, 1);
            assertThat(outbox.takeTrouble(Bench.STATION).diskLowMib()).contains(99L);
            assertThat(outbox.takeTrouble(Bench.STATION).diskFailure()).isEmpty();

            free = 5 * MIB + 2000;
            beat(outbox, 100);

            assertThat(onDisk()).isBetween(1000L, 2100L);
            assertThat(outbox.takeTrouble(Bench.STATION).diskFailure()).isPresent();
            assertThat(drain(outbox)).isEqualTo(all());
        }
    }

    @Test
    void droppedReportsAreCountedOnceAndNoReceiptIsAmongThem() throws Exception {
        try (ReportOutbox outbox = outbox(8000)) {
            long spooled = receipt(outbox);
            beat(outbox, 100);
            DiskFault.FAILED.inject(folder);
            long unwritten = receipt(outbox);
            beat(outbox, 100);
            assertThat(outbox.takeTrouble(Bench.STATION).dropped()).isZero();

            List<Long> sent = drain(outbox);

            assertThat(sent).isSorted().contains(spooled, unwritten, sequence).hasSizeLessThan(150);
            assertThat(outbox.takeTrouble(Bench.STATION).dropped()).isEqualTo(sequence - sent.size());
            assertThat(outbox.takeTrouble(Bench.STATION).dropped()).isZero();
        }
    }

    @Test
    void anyMixOfDiskAndKafkaFailuresKeepsEveryReportInOrder() throws Exception {
        Random random = new Random(1);
        List<Long> taken = new ArrayList<>();
        try (ReportOutbox outbox = outbox(MIB)) {
            for (int round = 0; round < 300; round++) {
                if (random.nextInt(4) == 0) {
                    DiskFault.FAILED.inject(folder);
                } else if (random.nextBoolean()) {
                    DiskFault.FAILED.repair(folder);
                }
                beat(outbox, random.nextInt(3));
                Spool.Segment batch = outbox.next(Duration.ofMillis(1));
                beat(outbox, random.nextInt(2));
                if (random.nextInt(5) == 0) {
                    outbox.spill();
                } else {
                    batch.reports().forEach(report -> taken.add(report.sequence()));
                    outbox.sent(batch);
                }
            }
            taken.addAll(drain(outbox));
        }
        assertThat(taken.stream().distinct()).isEqualTo(all());
    }

    @Test
    void aFolderThatCannotBeMadeOpensAndDoesNotInsistOnKafka() throws IOException {
        KafkaSettings kafka = new KafkaSettings("127.0.0.1:9092");
        try (DataFolder unusable =
                        new DataFolder(Files.createFile(folder.resolve("file")).resolve("data"));
                DataFolder usable = new DataFolder(folder)) {
            assertThat(unusable.neverReached(kafka)).isFalse();
            assertThat(usable.neverReached(kafka)).isTrue();
            usable.reached(kafka);
            assertThat(usable.neverReached(kafka)).isFalse();
        }
    }
}
