package dc1520.launcher.demo.internal;

import java.io.IOException;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does some work again and again on a thread of its own. After a failure it pauses longer, and logs only the first in a row. */
public final class RepeatedTask implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(RepeatedTask.class);
    private static final long PAUSE_MILLIS = 1000;

    @FunctionalInterface
    interface Work {
        void run() throws IOException, InterruptedException;
    }

    private final Thread thread;

    private RepeatedTask(Thread thread) {
        this.thread = thread;
    }

    /** @param who the simulated people whose work it is */
    static RepeatedTask start(String who, Duration period, Work work) {
        Thread thread = new Thread(() -> repeat(who, period, work), who.replace(' ', '-'));
        thread.setDaemon(true);
        thread.start();
        return new RepeatedTask(thread);
    }

    private static void repeat(String who, Duration period, Work work) {
        boolean failing = false;
        try {
            while (!Thread.currentThread().isInterrupted()) {
                try {
                    work.run();
                    failing = false;
                } catch (IOException | RuntimeException failure) {
                    if (!failing && !Thread.currentThread().isInterrupted()) {
                        LOG.warn(
                                "The simulated {} cannot reach the centre, and will keep trying: {}",
                                who,
                                failure.toString());
                    }
                    failing = true;
                }
                Thread.sleep(failing ? PAUSE_MILLIS : period.toMillis());
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
