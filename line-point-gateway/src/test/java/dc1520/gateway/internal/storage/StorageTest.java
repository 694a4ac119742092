package dc1520.gateway.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.gateway.internal.linepoint.Bench;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Stage;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
    private static final UUID ID = UUID.fromString("00000000-0000-4000-8000-000000000001");

    @TempDir
    Path folder;

    private static Report report(long sequence) {
        return new Report(
                Bench.STATION, "v1", ID, sequence, Instant.parse("2026-03-02T06:00:00Z"), new Report.Heartbeat());
    }

    private ReportOutbox outbox(long bound) throws IOException {
        return new ReportOutbox(new Spool(folder, bound));
    }

    private static List<Long> drain(ReportOutbox outbox) throws Exception {
        List<Long> sequences = new ArrayList<>();
        Spool.Segment batch;
        do {
            batch = outbox.next(Duration.ofMillis(1));
            batch.reports().forEach(report -> sequences.add(report.sequence()));
            outbox.sent(batch);
        } while (!batch.reports().isEmpty());
        return sequences;
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    @Test
    void theBacklogGoesFirstAndInOrderAcrossAFailureAndARestart() throws Exception {
        try (ReportOutbox outbox = outbox(1 << 20)) {
            drain(outbox);
            outbox.add(report(1));
            outbox.next(Duration.ofMillis(1));
            outbox.add(report(2));
            outbox.spill();
            outbox.add(report(3));
        }
        try (ReportOutbox outbox = outbox(1 << 20)) {
            outbox.next(Duration.ofMillis(1));
            outbox.add(report(4));
            assertThat(drain(outbox)).containsExactly(1L, 2L, 3L, 4L);
        }
        assertThat(files()).isEmpty();
    }

    /** The first outbox is left open, as a killed gateway leaves it. */
    @Test
    void aKillLosesNothingThatKafkaHadNotAcknowledged() throws Exception {
        try (ReportOutbox killed = outbox(1 << 20)) {
            drain(killed);
            killed.add(report(1));
            drain(killed);
            killed.add(report(2));
            killed.next(Duration.ofMillis(1));
            killed.add(report(3));
            try (ReportOutbox restarted = outbox(1 << 20)) {
                assertThat(drain(restarted)).containsExactly(2L, 3L);
            }
        }
    }

    @Test
    void theSpoolStaysSmallThoughSomeReportIsAlwaysWaiting() throws Exception {
        try (ReportOutbox outbox = outbox(16_000)) {
            drain(outbox);
            outbox.add(report(1));
            for (int sequence = 2; sequence <= 60; sequence++) {
                Spool.Segment batch = outbox.next(Duration.ofMillis(1));
                outbox.add(report(sequence));
                outbox.sent(batch);
                assertThat(files()).hasSizeLessThan(3);
            }
            assertThat(drain(outbox)).containsExactly(60L);
        }
        assertThat(files()).isEmpty();
    }

    @Test
    void pastItsBoundTheSpoolKeepsTheNewest() throws Exception {
        try (ReportOutbox outbox = outbox(8000)) {
            LongStream.rangeClosed(1, 100).forEach(sequence -> outbox.add(report(sequence)));
            assertThat(files().stream()
                            .mapToLong(file -> file.toFile().length())
                            .sum())
                    .isBetween(6000L, 8000L);
            List<Long> kept = drain(outbox);
            assertThat(kept)
                    .isEqualTo(LongStream.rangeClosed(101 - kept.size(), 100)
                            .boxed()
                            .toList());
        }
    }

    @Test
    void aTornTailOrADamagedLineCostsOneRecord() throws Exception {
        try (ReportOutbox outbox = outbox(1 << 20)) {
            LongStream.rangeClosed(1, 4).forEach(sequence -> outbox.add(report(sequence)));
        }
        String text = Files.readString(files().get(0)).replace("\"sequence\":2", "\"sequence\":7");
        Files.writeString(files().get(0), text.substring(0, text.length() - 20));
        try (ReportOutbox outbox = outbox(1 << 20)) {
            outbox.add(report(5));
            assertThat(drain(outbox)).containsExactly(1L, 3L, 5L);
        }
    }

    @Test
    void aSpoolOfALaterReleaseIsLeftAlone() throws IOException {
        Path later = Files.writeString(folder.resolve("000000000001.spool"), "dc spool 2\n");
        assertThatThrownBy(() -> outbox(1 << 20)).isInstanceOf(BadInput.class).hasMessageContaining(later + ":1");
        assertThat(later).hasContent("dc spool 2");
    }

    @Test
    void theLedgerStaysSmallAndKeepsTheLatest() throws IOException {
        Path file = folder.resolve("a.ledger");
        int count = 3 * CommandLedger.KEPT;
        try (CommandLedger ledger = new CommandLedger(file)) {
            ledger.raiseEpoch(7);
            for (int i = 1; i <= count; i++) {
                ledger.conclude(new UUID(0, i), Stage.EXECUTIVE, Report.Outcome.PULSED);
            }
        }
        assertThat(Files.readAllLines(file)).hasSizeLessThan(2 * CommandLedger.KEPT + 4);
        try (CommandLedger ledger = new CommandLedger(file)) {
            assertThat(ledger.epoch()).isEqualTo(7);
            assertThat(ledger.outcome(new UUID(0, count - CommandLedger.KEPT + 1), Stage.EXECUTIVE))
                    .contains(Report.Outcome.PULSED);
        }
    }

    /** These samples are never edited: every later release must open them. */
    @Test
    void filesOfVersionOneOpen() throws Exception {
        for (String name : List.of("000000000001.spool", "a.ledger", "panel/accounts")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.copy(
                    Path.of(getClass()
                            .getResource("/dc1520/gateway/version-1/" + name)
                            .toURI()),
                    folder.resolve(name));
        }
        try (Spool spool = new Spool(folder, 1 << 20);
                CommandLedger ledger = new CommandLedger(folder.resolve("a.ledger"))) {
            assertThat(spool.oldest().reports()).containsExactly(report(1), report(2));
            assertThat(ledger.epoch()).isEqualTo(3);
            assertThat(ledger.outcome(ID, Stage.PRELIMINARY)).contains(Report.Outcome.PULSED);
            assertThat(ledger.outcome(ID, Stage.EXECUTIVE)).contains(Report.Outcome.UNKNOWN);
        }
        assertThat(new AccountFile(folder).verify("duty", "sample password"))
                .map(AccountFile.Account::person)
                .contains(new PanelUser("duty", Bench.STATION, true));
    }

    @Test
    void twoGatewaysCannotShareAFolder() throws IOException {
        try (DataFolder first = new DataFolder(folder)) {
            assertThat(first.ledger(new StationId("../x"))).hasParentRaw(folder);
            assertThatThrownBy(() -> new DataFolder(folder)).isInstanceOf(CannotRun.class);
        }
    }
}
