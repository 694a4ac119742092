package dc1520.gateway.internal.storage;

import dc1520.gateway.internal.report.ReportSink;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Queues the reports that Kafka has not yet taken, in order. Each is written to the spool as it comes, so killing the
 * gateway loses none. While Kafka keeps up they are sent from memory; from its first failure until the backlog is gone
 * they are sent from the spool, so none overtakes another. What the spool cannot take waits behind it in memory.
 */
public final class ReportOutbox implements ReportSink, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ReportOutbox.class);

    /** The number given to a batch that is sent straight from memory, with no backlog before it. */
    public static final long MEMORY = -1;

    private static final long UNWRITTEN = -2;
    private static final long KEPT = -3;
    private static final long MOST_UNWRITTEN_BYTES = 8 << 20;
    private static final int LARGEST_BATCH = 2000;

    /** @param place its number among all the reports that were added */
    private record Unwritten(long place, Report report, byte[] bytes) {}

    private final Spool spool;
    private final WriteRetry failure;
    private final DroppedReports dropped = new DroppedReports();
    private final List<Report> waiting = new ArrayList<>();

    /** The latest reports, which the spool does not have. */
    private final Deque<Unwritten> unwritten = new ArrayDeque<>();

    private long unwrittenBytes;
    private long added;
    private boolean spooling = true;

    /** The segment that holds the last report of the batch being sent from memory, and the place of that report. */
    private long batchEnds;

    private long lastPlace;

    public ReportOutbox(Spool spool) {
        this.spool = spool;
        failure = new WriteRetry(
                spool.disk(), "The spool", "Reports that Kafka does not take wait in memory, and a kill loses them.");
    }

    @Override
    public synchronized void add(Report report) {
        if (!spooling) {
            waiting.add(report);
            notifyAll();
        }
        Unwritten latest = new Unwritten(++added, report, ReportCodec.write(report));
        unwritten.add(latest);
        unwrittenBytes += latest.bytes().length;
        if (!failure.present() || failure.retryDue()) {
            write(spooling && DroppedReports.tellsOfCommand(report));
        }
        while (unwrittenBytes > Math.min(MOST_UNWRITTEN_BYTES, spool.bound())) {
            dropped.add(takeUnwritten(), spool.endSegment());
        }
    }

    private void write(boolean flush) {
        onDisk(() -> {
            spool.deleteRemoved();
            while (!unwritten.isEmpty()) {
                spool.append(unwritten.element().bytes());
                takeUnwritten();
                while (spool.overflows()) {
                    Spool.Segment oldest = spool.oldest();
                    oldest.reports().forEach(report -> dropped.add(report, oldest.number()));
                    spool.remove(oldest.number());
                    spool.deleteRemoved();
                }
            }
            if (flush || failure.present()) {
                spool.flush();
            }
            failure.recovered();
        });
    }

    private Report takeUnwritten() {
        Unwritten oldest = unwritten.remove();
        unwrittenBytes -= oldest.bytes().length;
        return oldest.report();
    }

    /** The oldest reports, which stay here until they are {@link #sent}. It waits a little for some to come. */
    public synchronized Spool.Segment next(Duration longestWait) throws InterruptedException {
        if (spooling) {
            Optional<Spool.Segment> backlog = backlog();
            if (backlog.isPresent()) {
                return backlog.get();
            }
        }
        spooling = false;
        if (waiting.isEmpty()) {
            wait(longestWait.toMillis());
        }
        batchEnds = spool.newest();
        lastPlace = added;
        return new Spool.Segment(MEMORY, List.copyOf(waiting));
    }

    private Optional<Spool.Segment> backlog() {
        List<Report> kept = dropped.keptBefore(spool.isEmpty() ? Long.MAX_VALUE : spool.oldestNumber());
        if (!kept.isEmpty()) {
            return Optional.of(new Spool.Segment(KEPT, kept));
        }
        if (!spool.isEmpty()) {
            if (spool.oldestNumber() == spool.newest() && !failure.present()) {
                onDisk(spool::flush);
            }
            return Optional.of(spool.oldest());
        }
        if (unwritten.isEmpty()) {
            return Optional.empty();
        }
        List<Report> oldest =
                unwritten.stream().limit(LARGEST_BATCH).map(Unwritten::report).toList();
        lastPlace = unwritten.element().place() + oldest.size() - 1;
        return Optional.of(new Spool.Segment(UNWRITTEN, oldest));
    }

    public synchronized void sent(Spool.Segment batch) {
        if (batch.number() == KEPT) {
            dropped.sent(batch.reports());
        } else if (batch.number() == UNWRITTEN) {
            forgetUnwritten();
        } else if (batch.number() != MEMORY) {
            spool.remove(batch.number());
        } else if (!spooling && !batch.reports().isEmpty()) {
            waiting.subList(0, batch.reports().size()).clear();
            forgetUnwritten();
            onDisk(waiting.isEmpty() ? spool::clear : () -> spool.removeBefore(batchEnds));
        }
        if (!failure.present()) {
            onDisk(spool::deleteRemoved);
        }
    }

    private void forgetUnwritten() {
        while (!unwritten.isEmpty() && unwritten.element().place() <= lastPlace) {
            takeUnwritten();
        }
    }

    /** Puts everything that waits safely on disk, from where it and later reports will be sent. */
    public synchronized void spill() {
        spooling = true;
        waiting.clear();
        if (!failure.present()) {
            onDisk(spool::flush);
        }
    }

    /**
     * Dropped reports are counted in only once the backlog has gone, since the heartbeat that carries the count might
     * itself be dropped before that.
     */
    @Override
    public synchronized Report.Trouble takeTrouble(StationId station) {
        return new Report.Trouble(
                spool.disk().lowMib(), failure.cause(), List.of(), spooling ? 0 : dropped.take(station));
    }

    private interface DiskWork {
        void run() throws IOException;
    }

    /** A failed disk must not stop the stations. */
    private void onDisk(DiskWork work) {
        try {
            work.run();
        } catch (IOException unwritable) {
            failure.failed(unwritable);
        }
    }

    @Override
    public synchronized void close() {
        spill();
        write(true);
        onDisk(spool::close);
        int lost = unwritten.size() + dropped.keptBefore(Long.MAX_VALUE).size();
        if (lost > 0) {
            LOG.error("{} reports that are neither in Kafka nor in the spool are lost", lost);
        }
    }
}
