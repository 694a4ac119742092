package dc1520.launcher.cli.internal;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM into an orderly stop: the process waits until this is closed, and then exits with 0. */
public final class StopSignal implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 120;

    private final CountDownLatch asked = new CountDownLatch(1);
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Thread hook;

    public StopSignal(PrintWriter err) {
        hook = new Thread(() -> {
            err.println("Stopping...");
            asked.countDown();
            try {
                Runtime.getRuntime().halt(stopped.await(PATIENCE_SECONDS, TimeUnit.SECONDS) ? 0 : 1);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public boolean asked() {
        return asked.getCount() == 0;
    }

    /** Returns on a signal, or when this thread is interrupted. */
    public void await() {
        try {
            asked.await();
        } catch (InterruptedException stop) {
            return;
        }
    }

    @Override
    public void close() {
        stopped.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            return;
        }
    }
}
