package dc1520.gateway.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A thread that repeats one round of work until it is stopped, whatever a round throws. It is never interrupted, since
 * that would close any file it was writing.
 */
public final class WorkerThread {
    private static final Logger LOG = LoggerFactory.getLogger(WorkerThread.class);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(500);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(10);

    /** Each round must end within seconds. */
    public interface Job extends AutoCloseable {
        void work() throws Exception;

        default void failed(Exception failure) {
            LOG.error("Unexpected failure; carrying on", failure);
        }

        /** Ends the present round early, where that is possible. Another thread calls it. */
        default void wakeUp() {}

        @Override
        void close() throws IOException;
    }

    private final CountDownLatch stop = new CountDownLatch(1);
    private final Job job;
    private final Thread thread;

    public WorkerThread(String name, Job job) {
        this.job = job;
        thread = new Thread(this::run, name);
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        try (job) {
            while (stop.getCount() > 0) {
                try {
                    job.work();
                } catch (Exception failure) {
                    if (stop.getCount() > 0) {
                        job.failed(failure);
                    }
                    stop.await(PAUSE_AFTER_FAILURE.toMillis(), TimeUnit.MILLISECONDS);
                }
            }
        } catch (IOException | InterruptedException failure) {
            LOG.warn("Did not stop cleanly: {}", FailureText.root(failure));
        }
    }

    public static void stop(List<WorkerThread> workers) {
        for (WorkerThread worker : workers) {
            worker.stop.countDown();
            worker.job.wakeUp();
        }
        try {
            for (WorkerThread worker : workers) {
                worker.thread.join(LONGEST_STOP.toMillis());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
