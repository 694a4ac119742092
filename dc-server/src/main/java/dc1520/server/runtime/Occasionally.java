package dc1520.server.runtime;

import java.util.concurrent.TimeUnit;

/** A fault that repeats is told now and then, not each time. */
final class Occasionally {
    private static final long BETWEEN = TimeUnit.SECONDS.toNanos(10);

    private long toldNanos = System.nanoTime() - BETWEEN;

    /** Whether to tell of it now. */
    boolean due() {
        boolean due = System.nanoTime() - toldNanos >= BETWEEN;
        if (due) {
            toldNanos = System.nanoTime();
        }
        return due;
    }
}
