package dc1520.server.runtime;

import dc1520.server.journal.internal.recovery.BatchCopy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Copies one area's batches to Kafka, in order, so that a successor can commit what the database never got or has lost.
 *
 * <p>A batch is copied after its commit, or before it when the commit is overdue. So what a replaced controller did
 * without the right to commit reaches no successor, unless its author is told that the outcome is unknown.
 */
final class BatchCopier {
    private static final int AT_ONCE = 50;

    /** About three hours without both the database and Kafka. */
    private static final int MOST_WAITING = 10_000;

    /** @param copy makes the copy, given whether the batch is committed */
    private record Waiting(long number, Function<Boolean, BatchCopy> copy) {}

    private final Function<List<Supplier<BatchCopy>>, CompletableFuture<Long>> kafka;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private long sealed;
    private long committed;
    private long overdue;
    private long copied;
    private long dropped;
    private OptionalLong offset = OptionalLong.empty();
    private boolean sending;
    private boolean failing;
    private boolean ended;

    /** @param kafka gives the offset after the copies once Kafka holds them, and does not block */
    BatchCopier(Function<List<Supplier<BatchCopy>>, CompletableFuture<Long>> kafka) {
        this.kafka = kafka;
    }

    synchronized void sealed(long number, Function<Boolean, BatchCopy> copy) {
        sealed = number;
        waiting.add(new Waiting(number, copy));
        if (waiting.size() > MOST_WAITING && failing && !sending) {
            dropped = number;
            waiting.clear();
        }
    }

    synchronized void committed(long number) {
        committed = number;
        send();
    }

    /** Copies every sealed batch without waiting for its commit. It also tries again what has failed. */
    synchronized void copyUncommitted() {
        if (!ended) {
            overdue = sealed;
            send();
        }
    }

    /**
     * Stops copying batches before their commit. Gives the number of the last batch that may have been copied that way.
     */
    synchronized long end() {
        ended = true;
        return overdue;
    }

    /** Whether Kafka holds this batch, and every earlier one that the database lacks. */
    synchronized boolean holds(long number) {
        return copied >= number && dropped <= committed;
    }

    /** Whether copies are known not to protect a new batch. */
    synchronized boolean failing() {
        return failing || dropped > committed;
    }

    /** No copy of a batch that has yet to be sealed lies before this offset. */
    synchronized OptionalLong offset() {
        return offset;
    }

    /** Waits for the copies that are on their way. */
    synchronized void awaitSent(Duration timeout) throws InterruptedException {
        long end = System.nanoTime() + timeout.toNanos();
        while (sending && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
    }

    private void send() {
        if (sending) {
            return;
        }
        long upTo = Math.max(committed, overdue);
        List<Waiting> next = waiting.stream()
                .limit(AT_ONCE)
                .takeWhile(batch -> batch.number() <= upTo)
                .toList();
        if (!next.isEmpty()) {
            sending = true;
            long last = next.get(next.size() - 1).number();
            kafka.apply(next.stream().map(this::copyOf).toList()).whenComplete((end, failure) -> sent(last, end));
        }
    }

    private Supplier<BatchCopy> copyOf(Waiting batch) {
        boolean inDatabase = batch.number() <= committed;
        return () -> batch.copy().apply(inDatabase);
    }

    /** A failure gives up the copies of committed batches, so that a long loss of Kafka takes no memory. */
    private synchronized void sent(long last, @Nullable Long end) {
        sending = false;
        failing = end == null;
        long done = failing ? committed : last;
        while (!waiting.isEmpty() && waiting.element().number() <= done) {
            waiting.remove();
        }
        if (end != null) {
            copied = last;
            offset = OptionalLong.of(end);
            send();
        }
        notifyAll();
    }
}
