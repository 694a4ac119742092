package dc1520.server.api;

import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets only a few requests at a time do work that would take processors from the live areas. */
final class Turnstile {
    private static final long PATIENCE_SECONDS = 10;

    private final Semaphore places;

    Turnstile(int atOnce) {
        places = new Semaphore(atOnce, true);
    }

    /** Whoever does not get a turn in time is answered with 503. */
    <T> T inTurn(Supplier<T> work) {
        try {
            if (!places.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new RejectedExecutionException("no turn came");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new RejectedExecutionException(interrupted);
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }
}
