package dc1520.gateway;

import dc1520.railway.wire.Report;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The reports that Kafka has not yet taken, in order. Each is written to the spool as it comes, so killing the gateway
 * loses none. While Kafka keeps up they are sent from memory; from its first failure until the backlog is gone they are
 * sent from the spool, so none overtakes another.
 */
final class Outbox implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
    static final long MEMORY = -1;

    private final Spool spool;
    private final List<Report> waiting = new ArrayList<>();
    private boolean spooling = true;
    private boolean diskFailed;

    /** The segment that holds the last report of the batch being sent from memory. */
    private long batchEnds;

    Outbox(Spool spool) {
        this.spool = spool;
    }

    synchronized void add(Report report) {
        if (!spooling) {
            waiting.add(report);
            notifyAll();
        }
        onDisk(() -> {
            spool.append(report);
            if (spooling && (report.body() instanceof Report.PanelAction || report.body() instanceof Report.Receipt)) {
                spool.flush();
            }
        });
    }

    /** The oldest reports, which stay here until they are {@link #sent}. It waits a little for some to come. */
    synchronized Spool.Segment next(Duration patience) throws IOException, InterruptedException {
        if (spooling && !spool.isEmpty()) {
            return spool.oldest();
        }
        spooling = false;
        if (waiting.isEmpty()) {
            wait(patience.toMillis());
        }
        batchEnds = spool.newest();
        return new Spool.Segment(MEMORY, List.copyOf(waiting));
    }

    synchronized void sent(Spool.Segment batch) throws IOException {
        if (batch.number() != MEMORY) {
            spool.remove(batch.number());
        } else if (!spooling && !batch.reports().isEmpty()) {
            waiting.subList(0, batch.reports().size()).clear();
            onDisk(waiting.isEmpty() ? spool::clear : () -> spool.removeBefore(batchEnds));
        }
    }

    /** Puts everything that waits safely on disk, from where it and later reports will be sent. */
    synchronized void spill() {
        spooling = true;
        waiting.clear();
        onDisk(spool::flush);
    }

    private interface DiskWork {
        void run() throws IOException;
    }

    /** A full disk must not stop the stations. The centre sees the gap in the numbers. */
    private void onDisk(DiskWork work) {
        try {
            work.run();
        } catch (IOException failure) {
            if (!diskFailed) {
                LOG.error(
                        "The spool cannot be written, so reports that Kafka does not take at once are lost: {}",
                        Causes.root(failure));
            }
            diskFailed = true;
        }
    }

    @Override
    public synchronized void close() {
        spill();
        onDisk(spool::close);
    }
}
