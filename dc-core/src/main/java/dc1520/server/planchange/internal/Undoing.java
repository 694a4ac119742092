package dc1520.server.planchange.internal;

import dc1520.railway.line.DirectedSection;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.core.Phrase;
import dc1520.server.plan.internal.Start;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Drafts the taking back of a run's last change, which is possible for as long as the train has not acted on it. */
record Undoing(Drafting drafting, Function<RevisedRun, RunStanding> subjects) {

    /** A turning back or a raising is one change to two runs, and is taken back on both. */
    PlanDraft of(RevisedRun state) {
        Phrase nothing = Phrase.of("plan.nothing-to-undo", "train", state.plan().number());
        RevisedRun.Change last = state.lastInForce().orElseThrow(() -> new ImpossibleChange(nothing));
        List<RevisedRun> restored = new ArrayList<>();
        for (RevisedRun run : drafting.revised.changedBy(last.id())) {
            ImpossibleChange.unless(
                    run.lastInForce().equals(Optional.of(last)),
                    Phrase.of("plan.undo-later-first", "train", run.plan().number()));
            RevisedRun before = drafting.revised
                    .history(run.run())
                    .flatMap(RunHistory::beforeLast)
                    .orElseThrow(() -> new ImpossibleChange(nothing));
            requireNotActedOn(subjects.apply(run), before);
            restored.add(before);
        }
        return drafting.draft(
                Phrase.of("plan.undone").with("change", last.text()), last.station(), restored, Optional.empty());
    }

    private void requireNotActedOn(RunStanding subject, RevisedRun before) {
        RevisedRun state = subject.state();
        if (state.cancelled()) {
            if (state.continuedBy().isEmpty()) {
                Instant due = before.plan().first().time();
                Phrase.of("plan.time-passed", "time", drafting.clock(due))
                        .when(due.isBefore(drafting.now))
                        .ifPresent(drafting::warn);
                ImpossibleChange.unless(
                        !drafting.numberTaken(before.plan().number(), before.plan(), Set.of(before.run())),
                        Phrase.of("plan.number-taken", "number", before.plan().number()));
            }
            return;
        }
        // Its train has gone on as the other run of this change, which tells whether it is too late.
        if (subject.over() && state.continuedBy().isPresent()) {
            return;
        }
        ImpossibleChange.unless(!subject.over(), Phrase.of("plan.over", "train", subject.number()));
        boolean wasOut = state.start()
                .filter(start -> start.kind() == Start.Kind.UNDER_WAY)
                .isPresent();
        if (wasOut && !before.start().equals(state.start())) {
            return;
        }
        if (before.cancelled()) {
            drafting.requireFree(subject, 0);
            return;
        }
        PlannedRun present = subject.plan();
        if (!before.plan().first().station().equals(present.first().station())) {
            ImpossibleChange.unless(
                    subject.left() == 0 && subject.routed().isEmpty(),
                    Phrase.of(
                            "plan.has-appeared",
                            "train",
                            subject.number(),
                            "station",
                            drafting.name(present.first().station())));
            return;
        }
        List<DirectedSection> one = Calls.way(present, 0, drafting.line);
        List<DirectedSection> other = Calls.way(before.plan(), 0, drafting.line);
        int shared = 0;
        while (shared < Math.min(one.size(), other.size()) && one.get(shared).equals(other.get(shared))) {
            shared++;
        }
        drafting.requireFree(subject, shared);
    }
}
