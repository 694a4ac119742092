package dc1520.server.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.server.journal.internal.recovery.BatchCopy;
import dc1520.server.runtime.PendingAnswers.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PendingAnswersTest {
    private final List<String> offered = new ArrayList<>();
    private final Deque<CompletableFuture<Long>> writes = new ArrayDeque<>();
    private final BatchCopier copier = new BatchCopier(this::write);
    private boolean inControl = true;
    private final PendingAnswers answers =
            new PendingAnswers(copier, () -> CompletableFuture.completedFuture(inControl));

    @Test
    void aCommitAnswersAndIsThenCopied() {
        CompletableFuture<Outcome> lock = act(1);
        answers.beat(false);
        assertThat(offered).isEmpty();

        commit(1);

        assertThat(lock).isCompletedWithValue(Outcome.KEPT);
        assertThat(offered).containsExactly("1 committed");
    }

    @Test
    void withoutTheDatabaseAnAnswerWaitsUntilKafkaHoldsItsBatchAndAllBefore() {
        seal(1);
        CompletableFuture<Outcome> lock = act(2);
        answers.beat(true);
        answers.beat(true);
        assertThat(lock).isNotDone();

        writes.remove().complete(7L);
        answers.beat(true);

        assertThat(offered).containsExactly("1", "2");
        assertThat(lock).isCompletedWithValue(Outcome.KEPT);
        assertThat(copier.offset()).hasValue(7);
    }

    @Test
    void aStopsCopyLeavesBeforeTheStopDoes() {
        act(1);
        for (int beat = 1; beat < CommitGate.URGENT_BEATS; beat++) {
            answers.beat(false);
        }
        assertThat(offered).containsExactly("1");
    }

    @Test
    void aCopyIsNoAnswerOnceAnotherServerMayHaveTheArea() {
        inControl = false;
        CompletableFuture<Outcome> lock = act(1);
        answers.beat(true);
        writes.remove().complete(1L);
        answers.beat(true);
        assertThat(lock).isNotDone();

        answers.end(false);

        assertThat(lock).isCompletedWithValue(Outcome.UNKNOWN);
    }

    @Test
    void whatIsAnsweredAsNotDoneIsNeverCopied() {
        CompletableFuture<Outcome> lock = act(1);

        answers.end(false);
        CompletableFuture<Outcome> later = act(2);
        answers.beat(true);

        assertThat(List.of(lock, later)).allMatch(answer -> answer.getNow(null) == Outcome.NOT_DONE);
        assertThat(offered).isEmpty();
    }

    @Test
    void aCommitThatMayHaveHappenedIsNotAnsweredAsNotDone() {
        CompletableFuture<Outcome> lock = act(1);
        answers.end(true);
        assertThat(lock).isCompletedWithValue(Outcome.UNKNOWN);
    }

    @Test
    void afterAFailureOnlyWhatTheDatabaseLacksIsSentAgain() {
        seal(1);
        commit(1);
        CompletableFuture<Outcome> lock = act(2);
        answers.beat(true);

        writes.remove().completeExceptionally(new IllegalStateException("away"));
        assertThat(copier.failing()).isTrue();
        answers.beat(true);
        assertThat(lock).isNotDone();
        writes.remove().complete(1L);
        answers.beat(true);

        assertThat(offered).containsExactly("1 committed", "2");
        assertThat(copier.failing()).isFalse();
        assertThat(lock).isCompletedWithValue(Outcome.KEPT);
    }

    @Test
    void copiesAfterOnesThatWereGivenUpProtectNothing() {
        seal(1);
        answers.beat(true);
        writes.remove().completeExceptionally(new IllegalStateException("away"));
        for (long number = 2; number <= 10_001; number++) {
            seal(number);
        }
        CompletableFuture<Outcome> lock = act(10_002);
        answers.beat(true);
        writes.remove().complete(1L);
        answers.beat(true);

        assertThat(lock).isNotDone();
        assertThat(copier.failing()).isTrue();
    }

    private CompletableFuture<Outcome> act(long batch) {
        CompletableFuture<Outcome> outcome = answers.await(batch);
        seal(batch);
        return outcome;
    }

    private void seal(long batch) {
        copier.sealed(batch, committed -> new BatchCopy(1, batch, committed, new byte[0]));
    }

    private void commit(long batch) {
        copier.committed(batch);
        answers.committed(batch);
    }

    private CompletableFuture<Long> write(List<Supplier<BatchCopy>> copies) {
        copies.stream()
                .map(Supplier::get)
                .forEach(copy -> offered.add(copy.number() + (copy.committed() ? " committed" : "")));
        writes.add(new CompletableFuture<>());
        return writes.getLast();
    }
}
