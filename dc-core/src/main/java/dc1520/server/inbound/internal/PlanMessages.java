package dc1520.server.inbound.internal;

import dc1520.railway.plan.Load;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.details.internal.Particulars;
import dc1520.server.details.internal.TrainRecords;
import dc1520.server.inbound.internal.MessageResult.Outcome;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanChanges;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.planchange.internal.RevisedRuns;
import dc1520.server.routing.Surroundings;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Judges announcements and withdrawals. Neither alters a plan that a person has changed, or whose train has appeared. */
record PlanMessages(
        Surroundings around,
        PlanChanges changes,
        RevisedRuns revised,
        TrainRecords records,
        TrainMatcher matcher,
        DetailMessages details,
        Clashes clashes,
        MessageReceipts receipts) {

    /** The change that an announcement would make, if it would lay a path. */
    Optional<PlanChange> laying(TrainMessage message, Optional<RunId> known) {
        Optional<RevisedRun> state = known.flatMap(revised::find);
        if (known.isEmpty() || state.filter(run -> announcedAnew(message, run)).isPresent()) {
            return Optional.of(
                    announcing(message, Optional.empty(), message.details().values()));
        }
        return state.filter(run -> replaceable(message, run) && !same(message, run))
                .map(run -> announcing(
                        message,
                        known,
                        details.taken(message, run.run())
                                .over(records.of(run.run()).particulars())));
    }

    /** For a train that has a run, and whose announcement lays no path. */
    Verdict announce(TrainMessage message, RunId run) {
        Optional<RevisedRun> state = revised.find(run).filter(PlanMessages::wasAnnounced);
        if (state.isEmpty()) {
            boolean timetabled = around.plans().published(run).isPresent();
            return Verdict.of(Outcome.UNCHANGED, Phrase.of(timetabled ? "inbound.timetabled" : "inbound.under-way"));
        }
        if (overtaken(message, run)) {
            return Verdict.outdated();
        }
        boolean sameEnd = message.announcement()
                .flatMap(PlanEdit::to)
                .equals(Optional.of(state.get().plan().last().station()));
        if (same(message, state.get())) {
            return agreeing(run);
        }
        return matcher.appeared(run) && sameEnd
                ? Verdict.of(Outcome.OUTDATED, Phrase.of("inbound.under-way"))
                : clashing(message, state.get());
    }

    Verdict withdraw(TrainMessage message, RunId run) {
        Optional<RevisedRun> state = revised.find(run);
        if (overtaken(message, run)) {
            return Verdict.outdated();
        }
        if (state.filter(RevisedRun::cancelled).isPresent()) {
            return agreeing(run);
        }
        if (state.filter(added -> added.published().isEmpty() && !replaceable(message, added))
                .isPresent()) {
            return clashing(message, state.get());
        }
        PlanChange change = new PlanChange(
                changeId(message),
                message.sender(),
                Optional.of(run),
                PlanEdit.of(PlanEdit.Action.WITHDRAW).build(),
                "");
        return changes.draft(change).refusal().map(Verdict::refused).orElseGet(() -> making(change, run));
    }

    /** A path that no longer fits gives way to unhindered times, and the forecast then shows what it will meet. */
    Verdict making(PlanChange change, RunId run) {
        return Verdict.applied(() -> {
                    if (changes.carryOut(change).isPresent()) {
                        changes.carryOut(change.along(List.of()));
                    }
                    clashes.settle(Subjects.plan(run));
                })
                .about(Subjects.plan(run));
    }

    /** Makes the plan what the message said, as the dispatcher's own change; or gives the reason why not. */
    Optional<Phrase> take(Clash clash, Clash.OfPlan values, Person person) {
        Optional<RevisedRun> state = revised.find(clash.run()).filter(run -> !run.cancelled());
        PlanEdit edit = values.announcement()
                .map(announced -> state.isPresent() && matcher.appeared(clash.run())
                        ? PlanEdit.of(PlanEdit.Action.RUN_TO)
                                .to(announced.to().orElse(null))
                                .via(announced.via().orElse(null))
                                .build()
                        : sized(announced, records.of(clash.run()).particulars()))
                .orElseGet(() -> PlanEdit.of(PlanEdit.Action.WITHDRAW).build());
        return changes.carryOut(new PlanChange(
                clash.id(), person, state.map(RevisedRun::run), edit, "", state.map(RevisedRun::revision), List.of()));
    }

    private Verdict agreeing(RunId run) {
        return Verdict.UNCHANGED.about(Subjects.plan(run)).doing(() -> clashes.settle(Subjects.plan(run)));
    }

    private Verdict clashing(TrainMessage message, RevisedRun run) {
        Optional<RevisedRun.Change> last = run.lastInForce();
        Optional<RevisedRun.Change> byAnother = last.filter(change -> !senders(message, change));
        Phrase present = byAnother
                .map(RevisedRun.Change::text)
                .orElseGet(() -> Phrase.of(
                        "inbound.appeared",
                        "to",
                        around.desk()
                                .line()
                                .station(run.plan().last().station())
                                .name()));
        return clashes.raising(
                        message,
                        run.run(),
                        byAnother.map(RevisedRun.Change::author),
                        new Clash.OfPlan(present, message.announcement()))
                .about(Subjects.plan(run.run()));
    }

    /** Whether its sender had withdrawn the train, and has thought again. */
    private boolean announcedAnew(TrainMessage message, RevisedRun run) {
        return run.cancelled()
                && run.published().isEmpty()
                && !overtaken(message, run.run())
                && run.lastInForce()
                        .filter(change ->
                                change.author().equals(message.sender().login())
                                        || message.sender().role().dispatches())
                        .isPresent();
    }

    private boolean replaceable(TrainMessage message, RevisedRun run) {
        return !run.cancelled()
                && !overtaken(message, run.run())
                && !matcher.appeared(run.run())
                && run.lastInForce().filter(change -> senders(message, change)).isPresent();
    }

    /** Whether a change is an announcement that the message's sender may replace. A dispatcher may replace anybody's. */
    private static boolean senders(TrainMessage message, RevisedRun.Change change) {
        return change.edit().action() == PlanEdit.Action.ANNOUNCE
                && (change.author().equals(message.sender().login())
                        || message.sender().role().dispatches());
    }

    private boolean overtaken(TrainMessage message, RunId run) {
        return receipts.overtaken(Subjects.plan(run), message.sent().orElseThrow());
    }

    private static boolean wasAnnounced(RevisedRun run) {
        return lastAnnouncement(run).isPresent();
    }

    private static boolean same(TrainMessage message, RevisedRun run) {
        return lastAnnouncement(run)
                .map(edit -> sized(edit, Particulars.UNKNOWN))
                .equals(message.announcement());
    }

    private static Optional<PlanEdit> lastAnnouncement(RevisedRun run) {
        return run.changes().stream()
                .map(RevisedRun.Change::edit)
                .filter(edit -> edit.action() == PlanEdit.Action.ANNOUNCE)
                .reduce((earlier, later) -> later);
    }

    private static PlanChange announcing(TrainMessage message, Optional<RunId> run, Particulars train) {
        return new PlanChange(
                changeId(message),
                message.sender(),
                run,
                sized(message.announcement().orElseThrow(), train),
                "");
    }

    private static PlanEdit sized(PlanEdit edit, Particulars train) {
        return PlanEdit.of(PlanEdit.Action.ANNOUNCE)
                .number(edit.number().orElse(null))
                .station(edit.station().orElse(null))
                .track(edit.track().orElse(null))
                .to(edit.to().orElse(null))
                .via(edit.via().orElse(null))
                .over(edit.over().orElse(null))
                .time(edit.time().orElse(null))
                .length(train.metres() > 0 ? Double.valueOf(train.metres()) : null)
                .load(train.load().equals(Load.UNKNOWN) ? null : train.load())
                .build();
    }

    /** A sender may use an id again once its receipt is forgotten, so the content counts too. */
    private static UUID changeId(TrainMessage message) {
        String text = message.key() + " " + message.kind() + " " + message.announcement();
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
    }
}
