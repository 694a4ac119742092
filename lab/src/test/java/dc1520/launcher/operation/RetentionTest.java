package dc1520.launcher.operation;

import static dc1520.launcher.operation.FirstRelease.noon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.launcher.system.Caller;
import dc1520.launcher.system.SmallLine;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.journal.Archive;
import dc1520.server.journal.Batch;
import dc1520.server.journal.ChainCheck;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Reel;
import dc1520.server.journal.Replay;
import dc1520.server.journal.ResponsibleRegister;
import dc1520.server.journal.Tenure;
import dc1520.server.store.Database;
import dc1520.server.store.DatabaseAddress;
import dc1520.server.upkeep.Retention;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The journal ends at noon on Sunday 9 February, so a retention of 14 days keeps the weeks from Monday 20 January. */
class RetentionTest {
    private static final Instant HORIZON = Instant.parse("2025-01-20T00:00:00Z");
    private static final Railway RAILWAY = SmallLine.railway();
    private static final AreaId WEST = new AreaId("west");

    private static DatabaseAddress address;
    private static Database database;

    @BeforeAll
    static void migrateAndPrune() throws Exception {
        address = FirstRelease.database();
        Map<String, List<String>> released = FirstRelease.rows(address);
        database = Database.open(address);
        assertThat(CommandRun.on(address, "journal", "prune").succeeded())
                .contains("Retention is off", "begins at " + noon(0));
        assertThat(FirstRelease.rows(address)).as("migrated whole, and kept").isEqualTo(released);
        assertThat(count("journal_week")).isEqualTo(5);
        assertThat(CommandRun.on(address, "journal", "verify", "--retention", "off")
                        .succeeded())
                .contains("intact; 35 batches, 70 notes");

        CommandRun.on(address, "journal", "retention", 14).succeeded();
        List<CompletableFuture<Void>> servers = Stream.generate(() ->
                        CompletableFuture.runAsync(() -> Caller.eventually(() ->
                                assertThatCode(new Retention(database)::apply).doesNotThrowAnyException())))
                .limit(2)
                .toList();
        servers.forEach(CompletableFuture::join);
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @Test
    void oldWeeksGoOnceWithAllThatFollowsFromThem() {
        assertThat(count("journal_cut")).isOne();
        assertThat(count("journal_week")).isEqualTo(3);
        assertThat(List.of("command", "executed_call", "set_aside", "annotation", "alarm", "responsible_use"))
                .allSatisfy(table -> assertThat(count(table)).as(table).isEqualTo(21));
        assertThat(List.of("journal_batch", "snapshot", "reading"))
                .as("the last one before the horizon stays")
                .allSatisfy(table -> assertThat(count(table)).as(table).isEqualTo(22));
        assertThat(count("day_plan")).isEqualTo(24);
        assertThat(new ResponsibleRegister(database).counters(noon(30), noon(99), List.of(new StationId("b"))))
                .containsExactly(
                        new ResponsibleRegister.Counter(new StationId("b"), CommandType.ARTIFICIAL_RELEASE, 30, 35));
    }

    @Test
    void theChainStillVerifiesAndSaysWhereItBegins() {
        assertThat(CommandRun.on(address, "journal", "verify", "--retention", 14)
                        .succeeded())
                .contains("history begins at " + HORIZON + ", batch 14", "intact; 35 batches, 44 notes");
        assertThat(CommandRun.on(address, "journal", "verify", "--retention", 90)
                        .failed())
                .contains("sooner than the retention allows");
        assertThat(CommandRun.on(address, "journal", "retention").succeeded())
                .contains("kept for 14 days", "begins at " + HORIZON);
        assertThat(CommandRun.on(address, "journal", "retention", 1).exit()).isEqualTo(2);
    }

    @Test
    void recoveryAndReplayStartFromWhatWasKept() {
        Replay replay = new Replay(database, RAILWAY, new InputLines(RAILWAY));
        assertThat(replay.recover(WEST).trouble()).isEmpty();
        assertThat(replay.recover(WEST).core().now()).isEqualTo(noon(34));

        Reel first = replay.reel(WEST, HORIZON, HORIZON.plusSeconds(60));
        assertThat(first.views()).extracting(Reel.Keyed::topic).contains("reminder");
        assertThat(first.partial()).isFalse();

        Reel removed = replay.reel(WEST, noon(2), noon(2));
        assertThat(removed.views()).isEmpty();
        assertThat(removed.historyBegins()).contains(HORIZON);
        assertThat(removed.journal()).contains(new Reel.Span(HORIZON, noon(34)));
    }

    @Test
    void withNoSnapshotLeftToReadARecoverySaysWhatItHasForgotten() {
        undone(
                "update snapshot set state = 'torn'",
                () -> assertThat(new Replay(database, RAILWAY, new InputLines(RAILWAY))
                                .recover(WEST)
                                .forgotten())
                        .contains(noon(27)));
    }

    @Test
    void newBatchesFollowOnWhateverTheirTime() {
        undone("update area set epoch = epoch", () -> {
            Tenure tenure = Tenure.claim(database, new InputLines(RAILWAY), WEST);
            Batch batch = tenure.firstBatch();
            batch.add(noon(400), new Input.Tick(1), List.of());
            batch.note(Note.of(Instant.EPOCH, Note.Kind.SYSTEM, Phrase.of("system.input-failed")));
            tenure.append(List.of(batch));
            assertThat(database.sql("select id from journal_note where batch = 36")
                            .query(Long.class)
                            .single())
                    .isGreaterThan(70);
            assertThat(new Archive(database).end()).contains(noon(400));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            drop table journal_batch_20250127                       | batches 22 to 28 are missing
            drop table journal_note_20250120                        | batch 15 (
            delete from journal_batch where number = 14             | batch 14 is missing
            delete from journal_cut                                 | batches 1 to 13 are missing
            delete from retention                                   | no retention allowed it
            update journal_cut set batch = 20                       | no retention allowed it
            update journal_cut set batch = 29, horizon = '2025-02-04' | no retention allowed it
            insert into journal_batch select area, number, version, epoch, first_at, last_at + '1s', inputs, hash from journal_batch where number = 20 | 1 batches are doubled
            """)
    void aRemovalThatRetentionDidNotMakeIsFound(String change, String finding) {
        undone(
                change,
                () -> assertThat(new ChainCheck(database).run().get(0).faults())
                        .anyMatch(fault -> fault.contains(finding)));
    }

    @Test
    void aPartitionIsAppendOnlyLikeTheWhole() {
        for (String table : List.of("journal_batch_20250127", "journal_note_other", "journal_note", "journal_cut")) {
            assertThatThrownBy(() -> database.sql("delete from " + table).update())
                    .hasStackTraceContaining("append-only");
        }
    }

    /** Forces a change past the triggers, and rolls it back after the check. */
    private static void undone(String change, Runnable check) {
        RuntimeException rollBack = new IllegalStateException("Checked");
        assertThatThrownBy(() -> database.transaction(() -> {
                    database.sql("set transaction isolation level repeatable read")
                            .update();
                    database.sql("set local session_replication_role = replica").update();
                    database.sql(change).update();
                    check.run();
                    throw rollBack;
                }))
                .isSameAs(rollBack);
    }

    private static long count(String table) {
        return database.sql("select count(*) from " + table).query(Long.class).single();
    }
}
