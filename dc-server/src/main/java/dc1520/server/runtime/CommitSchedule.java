package dc1520.server.runtime;

import java.time.Duration;

/**
 * Decides when an area's open batch goes to the journal: every second, and earlier if a command or a hand-over waits for
 * it. Times are readings of {@link System#nanoTime}.
 */
final class CommitSchedule {
    /** A second less half a beat, since the beat that ends the second may come that much early. */
    private static final long BETWEEN_REGULAR_COMMITS = Duration.ofMillis(950).toNanos();

    /** More frequent hand-overs wait for the regular commit, since each commit is costly for the database. */
    private static final Duration BETWEEN_EARLY_HAND_OVERS = Duration.ofSeconds(2);

    private final CommitGate gate;
    private final RateLimiter earlyHandOvers = new RateLimiter(BETWEEN_EARLY_HAND_OVERS);
    private long sealedNanos;

    CommitSchedule(CommitGate gate, long nanos) {
        this.gate = gate;
        sealedNanos = nanos;
    }

    /** Records that a batch has gone to the journal, for whatever reason. */
    void sealed(long nanos) {
        sealedNanos = nanos;
    }

    boolean regularCommitDue(long nanos) {
        return nanos - sealedNanos >= BETWEEN_REGULAR_COMMITS;
    }

    /**
     * Whether to commit now: always for a command, and for a hand-over at most every 2 s. The caller must then commit.
     *
     * @param inputs how many the open batch holds. An empty batch is never committed, so it does not start the 2 s.
     */
    boolean claimEarlyCommit(int inputs, long nanos) {
        return gate.commandAwaitsSeal() || (gate.awaitsSeal() && inputs > 0 && earlyHandOvers.tryAcquire(nanos));
    }
}
