package dc1520.server.journal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** Limits how many of a server's journal writers commit at once, and how much memory their waiting batches take. */
public final class Writers {
    private static final int AT_ONCE = 4;

    /** More may write if somebody waits for their commits. This still leaves connections for requests. */
    private static final int AT_ONCE_IN_HASTE = 8;

    private static final long BYTES_OF_AN_INPUT = 1500;
    private static final long LATELY = TimeUnit.SECONDS.toNanos(2);

    private final long room;
    private final AtomicLong inputs = new AtomicLong();
    private final Deque<Thread> queue = new ArrayDeque<>();
    private int writing;
    private volatile long committedNanos = System.nanoTime();

    /** Waiting inputs may take a third of the heap. */
    public Writers() {
        room = Runtime.getRuntime().maxMemory() / 3 / BYTES_OF_AN_INPUT;
    }

    /**
     * Waits behind the writers that came before. One that is in haste, because somebody waits for its commit, goes
     * ahead.
     */
    synchronized void awaitTurn(BooleanSupplier inHaste) throws InterruptedException {
        Thread writer = Thread.currentThread();
        queue.add(writer);
        try {
            while (inHaste.getAsBoolean()
                    ? writing >= AT_ONCE_IN_HASTE
                    : writing >= AT_ONCE || !writer.equals(queue.peek())) {
                wait();
            }
            writing++;
        } finally {
            queue.remove(writer);
            notifyAll();
        }
    }

    synchronized void endTurn(boolean committed) {
        if (committed) {
            committedNanos = System.nanoTime();
        }
        writing--;
        notifyAll();
    }

    /** Wakes the waiting writers, because one of them is now in haste. */
    synchronized void hurry() {
        notifyAll();
    }

    /** Whether the database has taken any writer's commit lately. */
    boolean answered() {
        return System.nanoTime() - committedNanos < LATELY;
    }

    boolean full() {
        return inputs.get() > room;
    }

    void count(int moreInputs) {
        inputs.addAndGet(moreInputs);
    }
}
