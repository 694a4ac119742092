package dc1520.server.runtime;

import java.time.Duration;

/** Something that is done now and then, however often there is cause for it. */
final class RateLimiter {

    private final long between;
    private long doneNanos;

    RateLimiter(Duration between) {
        this.between = between.toNanos();
        doneNanos = System.nanoTime() - this.between;
    }

    /** Whether to do it now. */
    synchronized boolean due() {
        boolean due = System.nanoTime() - doneNanos >= between;
        if (due) {
            doneNanos = System.nanoTime();
        }
        return due;
    }
}
