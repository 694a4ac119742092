package dc1520.server.journal;

import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.server.area.AreaCore;
import dc1520.server.journal.internal.format.ChainLink;
import dc1520.server.journal.internal.format.FormatVersion;
import dc1520.server.journal.internal.recovery.BatchCopy;
import dc1520.server.journal.internal.recovery.BatchCopySource;
import dc1520.server.journal.internal.recovery.CopyChain;
import dc1520.server.journal.internal.recovery.RollForwardResult;
import dc1520.server.journal.internal.writing.ChainWriter;
import dc1520.server.journal.internal.writing.CommitsLost;
import dc1520.server.journal.internal.writing.QueryTableWriter;
import dc1520.server.journal.internal.writing.WriteFailure;
import dc1520.server.store.Database;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One controller's right to write an area's journal. It lasts until somebody else claims the area. */
public final class Tenure {
    private static final Logger LOG = LoggerFactory.getLogger(Tenure.class);

    private record Head(long epoch, long batches, String hash, String progress) {}

    private final Database database;
    private final InputLines lines;
    private final AreaId area;
    private final AtomicReference<@Nullable String> leftOut = new AtomicReference<>();
    private Head start;

    private Tenure(Database database, InputLines lines, AreaId area, Head start) {
        this.database = database;
        this.lines = lines;
        this.area = area;
        this.start = start;
    }

    /** Raises the area's epoch. From then on the journal holds all that former controllers will ever write. */
    public static Tenure claim(Database database, InputLines lines, AreaId area) {
        // A controller that froze or was cut off inside a transaction still locks the area's row.
        database.sql("""
                        select pg_terminate_backend(pid) from pg_stat_activity
                        where usename = session_user and pid <> pg_backend_pid() and backend_xid = (select xmax from area where id = ?)""").param(area.name()).query().listOfRows();
        Head head = database.sql("""
                        insert into area values (?, 1, 0, ?, ?)
                        on conflict (id) do update set epoch = area.epoch + 1
                        returning epoch, batches, hash, progress""")
                .params(area.name(), ChainLink.ORIGIN, Json.MAPPER.writeValueAsString(Progress.NONE))
                .query(Head.class)
                .single();
        return new Tenure(database, lines, area, head);
    }

    public AreaId area() {
        return area;
    }

    public long epoch() {
        return start.epoch();
    }

    /** Where the former controller left off. */
    public Progress inherited() {
        return Json.MAPPER.readValue(start.progress(), Progress.class);
    }

    public Batch firstBatch() {
        return new Batch(start.batches() + 1, epoch(), lines);
    }

    /**
     * Commits the batches that former controllers left only in Kafka, and brings the core up to them. It belongs before
     * the first batch, since it moves where this tenure begins and may raise its epoch.
     *
     * @param core the area after the last batch that the database holds
     * @param partition the area's partition on the line that the journal ends with
     * @param confirmed the last batch whose commit this server itself has seen, or 0
     */
    public RollForwardResult rollForward(AreaCore core, BatchCopySource kafka, int partition, long confirmed) {
        long head = start.batches();
        long headEpoch = database.sql("select epoch from journal_batch where area = ? and number = ?")
                .params(area.name(), head)
                .query(Long.class)
                .optional()
                .orElse(0L);
        List<BatchCopy> copies = kafka.read(
                area, partition, inherited().offsets(), copy -> copy.number() > head && copy.epoch() >= headEpoch);
        CopyChain chain = CopyChain.after(head, headEpoch, copies);
        if (!copies.isEmpty()) {
            new RollForward(this, lines, core).commit(chain.links());
            raiseEpochAbove(copies.stream().mapToLong(BatchCopy::epoch).max().orElseThrow());
        }
        return new RollForwardResult(
                chain.links().size(),
                chain.wasCommitted() || confirmed > head,
                !chain.broken() && confirmed <= start.batches());
    }

    /**
     * Commits sealed batches in one transaction. Trying again after a commit whose answer was lost is harmless. Rows
     * that follow from the inputs and that the database will never take are left out, so that they hold up nothing.
     */
    public void append(List<Batch> batches) {
        try {
            append(batches, QueryTableWriter::write);
        } catch (Fenced | CommitsLost ended) {
            throw ended;
        } catch (RuntimeException failure) {
            if (WriteFailure.of(failure) != WriteFailure.BAD_DATA) {
                throw failure;
            }
            append(batches, writer -> writer.writeSkippingBadData(this::leftOut));
        }
    }

    /** Why rows were left out, if any were since the last call. */
    Optional<String> takeLeftOut() {
        return Optional.ofNullable(leftOut.getAndSet(null));
    }

    private void leftOut(String cause) {
        LOG.error("Area {} left out rows that follow from its journal, since they cannot be stored: {}", area, cause);
        leftOut.set(cause);
    }

    /** A database that lost commits has forgotten epochs that the gateways have seen, and they refuse a lower one. */
    private void raiseEpochAbove(long epoch) {
        start = database.sql("""
                        update area set epoch = greatest(epoch, ?) where id = ? and epoch = ?
                        returning epoch, batches, hash, progress""")
                .params(epoch + 1, area.name(), epoch())
                .query(Head.class)
                .optional()
                .orElseThrow(() -> new CannotRun("another server has claimed area " + area + " meanwhile"));
    }

    private void append(List<Batch> batches, Consumer<QueryTableWriter> writeRows) {
        database.transaction(() -> {
            Head head = database.sql("select epoch, batches, hash, progress from area where id = ? for update")
                    .param(area.name())
                    .query(Head.class)
                    .optional()
                    .orElseThrow(() -> new CommitsLost(area, 0));
            if (head.epoch() > epoch()) {
                throw new Fenced(area, head.epoch());
            }
            List<Batch> fresh = batches.stream()
                    .filter(batch -> batch.number > head.batches())
                    .toList();
            if (head.epoch() < epoch() || (!fresh.isEmpty() && fresh.get(0).number > head.batches() + 1)) {
                throw new CommitsLost(area, head.batches());
            }
            String hash = head.hash();
            for (Batch batch : fresh) {
                hash = appendToChain(batch, hash);
                writeRows.accept(
                        new QueryTableWriter(database, area, batch.number, batch.lastAt(), batch.rows, batch.snapshot));
            }
            if (!fresh.isEmpty()) {
                Batch last = fresh.get(fresh.size() - 1);
                database.sql("update area set batches = ?, hash = ?, progress = ? where id = ?")
                        .params(last.number, hash, Json.MAPPER.writeValueAsString(last.progress), area.name())
                        .update();
            }
        });
    }

    private String appendToChain(Batch batch, String previous) {
        ChainLink link = new ChainLink(
                area.name(),
                batch.number,
                FormatVersion.BATCH,
                batch.epoch,
                batch.firstAt(),
                batch.lastAt(),
                batch.encoder.inputs(),
                batch.encoder.notes());
        return ChainWriter.append(database, link, previous);
    }
}
