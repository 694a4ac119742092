package dc1520.server.journal;

import dc1520.server.alarm.AlarmInput;
import dc1520.server.journal.internal.writing.CommitsLost;
import dc1520.server.journal.internal.writing.WriteFailure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Commits an area's batches on a thread of its own. While the database is away they wait in memory. */
public final class JournalWriter implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(JournalWriter.class);
    private static final int BATCHES_IN_TRANSACTION = 200;
    private static final int BACKLOG_AHEAD = 1000;
    private static final long RETRY_MILLIS = 500;
    private static final long CLOSE_TIMEOUT_MILLIS = 10_000;

    private final Tenure tenure;
    private final Writers writers;
    private final Runnable onLost;
    private final Thread thread;
    private final Deque<Batch> waiting = new ArrayDeque<>();
    private int waitingInputs;
    private boolean overflowed;
    private boolean closing;
    private boolean ended;
    private String lastCause = "";
    private @Nullable String unreportedRefusal;
    private volatile boolean commitsLost;
    private volatile boolean stalled;
    private volatile boolean queuing;
    private volatile long awaitedBatch;
    private volatile long committedBatch;

    /** A writer that has the database to itself. */
    public JournalWriter(Tenure tenure, Runnable onLost) {
        this(tenure, new Writers(), onLost);
    }

    /** Takes what to do when this tenure can write no more, after which the area must be recovered afresh. */
    public JournalWriter(Tenure tenure, Writers writers, Runnable onLost) {
        this.writers = writers;
        this.tenure = tenure;
        this.onLost = onLost;
        thread = new Thread(this::run, "journal-" + tenure.area());
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    /** Never blocks. Past the limit batches are dropped, and the area is later recovered from their copies. */
    public synchronized void write(Batch batch) {
        if (!overflowed && waitingInputs > BACKLOG_AHEAD && writers.full()) {
            overflowed = true;
            LOG.error(
                    "The journal of area {} has no more room in memory. From now on only Kafka keeps it",
                    tenure.area());
        }
        if (!overflowed && !ended) {
            waiting.add(batch);
            waitingInputs += batch.size();
            writers.count(batch.size());
            notifyAll();
        }
    }

    /** Writes a batch whose commit somebody waits for, ahead of other areas' batches. */
    public void writeInHaste(Batch batch) {
        awaitedBatch = batch.number;
        write(batch);
        writers.hurry();
    }

    /** Blocks a reader of Kafka's backlog while too many inputs wait for their commit, unless the database is away. */
    public synchronized void awaitRoom() throws InterruptedException {
        while (waitingInputs > BACKLOG_AHEAD && !closing && !ended && writers.answered()) {
            wait(RETRY_MILLIS);
        }
    }

    /** Whether it only waits for its turn at a database that answers. */
    public boolean queuing() {
        return queuing && writers.answered();
    }

    /** Whether the last attempt to commit failed. */
    public boolean stalled() {
        return stalled;
    }

    /** If it ended because the database had lost commits, the last batch whose commit was confirmed. Otherwise 0. */
    public long confirmedBeforeLoss() {
        return commitsLost ? committedBatch : 0;
    }

    /** An alarm, if the database has refused something for good since the last call. */
    public synchronized Optional<AlarmInput> takeRefusal() {
        Optional<String> cause = Optional.ofNullable(unreportedRefusal);
        unreportedRefusal = null;
        return cause.<AlarmInput>map(said -> new AlarmInput.JournalRefused(said, false))
                .or(() -> tenure.takeLeftOut().map(said -> new AlarmInput.JournalRefused(said, true)));
    }

    public synchronized int waitingInputs() {
        return waitingInputs;
    }

    /** Commits what waits, unless the database is away. */
    @Override
    public void close() {
        synchronized (this) {
            closing = true;
            notifyAll();
        }
        try {
            thread.join(CLOSE_TIMEOUT_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            while (awaitBatch()) {
                if (!commitInTurn() && !awaitRetry()) {
                    LOG.error(
                            "{} inputs of area {} were not committed. Its next controller takes them from Kafka",
                            waitingInputs(),
                            tenure.area());
                    return;
                }
            }
        } catch (Fenced fenced) {
            LOG.warn("This server steps down: {}", fenced.getMessage());
        } catch (CommitsLost lost) {
            commitsLost = true;
            LOG.error("The database has lost commits: {}. It will be restored from Kafka", lost.getMessage());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            end();
            onLost.run();
        }
    }

    private boolean commitInTurn() throws InterruptedException {
        queuing = true;
        writers.awaitTurn(() -> awaitedBatch > committedBatch);
        queuing = false;
        List<Batch> next = next();
        boolean committed = false;
        try {
            committed = commit(next);
        } finally {
            writers.endTurn(committed);
        }
        if (committed) {
            done(next);
            next.forEach(batch -> batch.committed.complete(null));
        }
        return committed;
    }

    private boolean commit(List<Batch> batches) {
        try {
            tenure.append(batches);
            if (stalled) {
                LOG.info("The journal of area {} is being written again", tenure.area());
            }
            stalled = false;
            lastCause = "";
        } catch (Fenced | CommitsLost ended) {
            throw ended;
        } catch (RuntimeException failure) {
            report(failure);
            stalled = true;
        }
        return !stalled;
    }

    /** The batches wait whether the cause is passing or lasting, so nothing is lost if an operator mends it. */
    private synchronized void report(RuntimeException failure) {
        String cause = WriteFailure.cause(failure);
        if (WriteFailure.of(failure) == WriteFailure.PASSING) {
            if (!stalled) {
                LOG.warn("The journal of area {} waits for the database: {}", tenure.area(), cause);
            }
        } else if (!cause.equals(lastCause)) {
            LOG.error(
                    "The database refuses the journal of area {}, and will until this is mended: {}",
                    tenure.area(),
                    cause);
            lastCause = cause;
            unreportedRefusal = cause;
        }
    }

    private synchronized boolean awaitBatch() throws InterruptedException {
        while (waiting.isEmpty() && !closing && !overflowed) {
            wait();
        }
        return !waiting.isEmpty();
    }

    private synchronized List<Batch> next() {
        return waiting.stream().limit(BATCHES_IN_TRANSACTION).toList();
    }

    private synchronized void done(List<Batch> batches) {
        for (Batch batch : batches) {
            waitingInputs -= waiting.remove().size();
            writers.count(-batch.size());
            committedBatch = batch.number;
        }
        notifyAll();
    }

    private synchronized void end() {
        ended = true;
        writers.count(-waitingInputs);
        notifyAll();
    }

    private synchronized boolean awaitRetry() throws InterruptedException {
        if (closing) {
            return false;
        }
        wait(RETRY_MILLIS);
        return true;
    }
}
