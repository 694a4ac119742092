package dc1520.server.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Holds the answers to people's inputs until each would outlast the loss of this server: until its batch is committed,
 * or, while the database is away, until Kafka holds the batch's copy. Time is counted in the area's beats.
 */
final class PendingAnswers {
    /**
     * How long an answer waits before its batch is copied uncommitted. It is less than a signal stop waits for its
     * commit, so the copy is sent before the stop is.
     */
    static final int COPY_AFTER_BEATS = CommitGate.URGENT_BEATS - 2;

    enum Outcome {
        /** Whoever controls the area next will have the input. */
        KEPT,

        /** This controller has lost the area, and no other will learn of the input. */
        NOT_DONE,

        UNKNOWN
    }

    private record Pending(long batch, long beat, CompletableFuture<Outcome> outcome) {}

    private final BatchCopier copier;
    private final Supplier<CompletableFuture<Boolean>> stillInControl;
    private final List<Pending> pending = new ArrayList<>();
    private long beat;
    private boolean confirming;
    private boolean ended;

    /** @param stillInControl asks Kafka whether the area is still this server's, and does not block */
    PendingAnswers(BatchCopier copier, Supplier<CompletableFuture<Boolean>> stillInControl) {
        this.copier = copier;
        this.stillInControl = stillInControl;
    }

    /** The outcome of an input in the batch of this number. Call it before that batch is sealed. */
    synchronized CompletableFuture<Outcome> await(long batch) {
        if (ended) {
            return CompletableFuture.completedFuture(Outcome.NOT_DONE);
        }
        CompletableFuture<Outcome> outcome = new CompletableFuture<>();
        pending.add(new Pending(batch, beat, outcome));
        return outcome;
    }

    synchronized boolean anyWaiting() {
        return !pending.isEmpty();
    }

    synchronized void committed(long batch) {
        answer(batch, Outcome.KEPT);
    }

    /**
     * Advances by a tenth of a second. Until an outage is declared an answer waits for the database, since its command
     * may still be withheld.
     */
    synchronized void beat(boolean outage) {
        beat++;
        pending.removeIf(answer -> answer.outcome().isDone());
        if (outage || pending.stream().anyMatch(answer -> beat - answer.beat() >= COPY_AFTER_BEATS)) {
            copier.copyUncommitted();
        }
        if (outage && !confirming) {
            pending.stream()
                    .mapToLong(Pending::batch)
                    .filter(copier::holds)
                    .max()
                    .ifPresent(this::confirm);
        }
    }

    /**
     * Gives every waiting answer, since this controller will commit nothing more.
     *
     * @param commitInDoubt whether its last commit failed in a way that leaves open whether the database has it
     */
    synchronized void end(boolean commitInDoubt) {
        ended = true;
        long copied = copier.end();
        answer(commitInDoubt ? Long.MAX_VALUE : copied, Outcome.UNKNOWN);
        answer(Long.MAX_VALUE, Outcome.NOT_DONE);
    }

    /**
     * Asks Kafka whether the area is still this server's. A successor reads the copies only once, as it takes over, so
     * a copy counts only if no successor had taken over when it was written.
     */
    private void confirm(long batch) {
        confirming = true;
        stillInControl.get().whenComplete((still, failure) -> confirmed(batch, Boolean.TRUE.equals(still)));
    }

    private synchronized void confirmed(long batch, boolean still) {
        confirming = false;
        if (still) {
            answer(batch, Outcome.KEPT);
        }
    }

    private void answer(long upTo, Outcome outcome) {
        pending.stream()
                .filter(answer -> answer.batch() <= upTo)
                .forEach(answer -> answer.outcome().complete(outcome));
        pending.removeIf(answer -> answer.outcome().isDone());
    }
}
