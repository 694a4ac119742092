package dc1520.server.web;

import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets only a few requests at a time do work that would take processors or memory from the live areas. */
public final class Turns {
    public static final int PATIENCE_SECONDS = 10;

    private final Semaphore places;
    private final Supplier<RuntimeException> refusal;

    /** Whoever does not get a turn in time is answered with 503. */
    public Turns(int atOnce) {
        this(atOnce, () -> new RejectedExecutionException("no turn came"));
    }

    public Turns(int atOnce, Supplier<RuntimeException> refusal) {
        this.places = new Semaphore(atOnce, true);
        this.refusal = refusal;
    }

    public <T> T inTurn(Supplier<T> work) {
        try {
            if (!places.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw refusal.get();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw refusal.get();
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }
}
