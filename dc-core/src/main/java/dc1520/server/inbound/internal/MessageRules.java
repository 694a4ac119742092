package dc1520.server.inbound.internal;

import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Desk;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.details.internal.DetailsEntry;
import dc1520.server.details.internal.TrainRecords;
import dc1520.server.inbound.internal.MessageResult.Outcome;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanChanges;
import dc1520.server.planchange.internal.PlanDraft;
import dc1520.server.planchange.internal.RevisedRuns;
import dc1520.server.shift.Shifts;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Finds a message's train, and the rules that judge its parts. */
final class MessageRules {
    /** How late a message may come. */
    private static final Duration OLDEST = Duration.ofHours(24);

    /** A verdict on a whole message, with its train's run. */
    record Judged(Optional<RunId> run, Verdict verdict) {
        MessageResult result() {
            return new MessageResult(
                    verdict.outcome(), run.filter(any -> verdict.outcome() != Outcome.REFUSED), verdict.cause());
        }
    }

    private final Desk desk;
    private final Shifts shifts;
    private final PlanChanges changes;
    private final RevisedRuns revised;
    private final DetailsEntry entry;
    private final TrainMatcher matcher;
    private final DetailMessages details;
    private final PlanMessages plans;
    private final TimeMessages times;

    MessageRules(TrainMessages.Neighbours with, Clashes clashes, MessageReceipts receipts) {
        desk = with.around().desk();
        shifts = with.shifts();
        changes = with.changes();
        revised = with.revised();
        TrainRecords records = with.records();
        entry = with.entry();
        matcher = new TrainMatcher(with.around(), revised, records, entry);
        details = new DetailMessages(records, entry, clashes);
        plans = new PlanMessages(with.around(), changes, revised, records, matcher, details, clashes, receipts);
        times = new TimeMessages(with.around(), clashes, receipts);
    }

    TrainMatcher matcher() {
        return matcher;
    }

    /** Why a message is refused, whichever train it is about. */
    Optional<Phrase> fault(TrainMessage message) {
        Role role = message.sender().role();
        boolean steers = message.kind() == TrainMessage.Kind.ANNOUNCE || message.kind() == TrainMessage.Kind.WITHDRAW;
        return Phrase.of("veto.dispatcher-only")
                .when(!role.dispatches() && role != Role.INTEGRATION)
                .or(() -> shifts.against(message.sender()).filter(any -> steers))
                .or(() -> Phrase.of("inbound.too-old", "hours", OLDEST.toHours())
                        .when(message.sent().orElseThrow().plus(OLDEST).isBefore(desk.now())))
                .or(() -> message.details().fault(desk.now()))
                .or(() -> message.time().flatMap(times::fault));
    }

    /** The change of plan whose path the forecast should time, if the message would make one. */
    Optional<PlanChange> laying(TrainMessage message) {
        return message.announcement()
                .flatMap(any -> plans.laying(message, matcher.of(message).map(TrainMatch::run)));
    }

    Judged judge(TrainMessage message, List<PlannedCall> path) {
        Optional<RunId> known = matcher.of(message).map(TrainMatch::run);
        if (known.isEmpty() && message.train().run().isPresent()) {
            return new Judged(known, Verdict.refused(Phrase.of("plan.unknown-run")));
        }
        Optional<PlanChange> laying = laying(message);
        if (laying.isPresent()) {
            return laid(message, laying.get().along(path), known);
        }
        if (known.isEmpty()) {
            return new Judged(known, Verdict.of(Outcome.WAITING, Phrase.of("inbound.no-train-yet")));
        }
        RunId run = known.get();
        Verdict verdict = switch (message.kind()) {
            case ANNOUNCE -> plans.announce(message, run);
            case WITHDRAW -> plans.withdraw(message, run);
            case TIME -> times.judge(message, run);
            case CONSIST -> Verdict.UNCHANGED;
        };
        return new Judged(known, verdict.and(details.judge(message, run)));
    }

    /** Takes the reported side of a clash, or refuses the input. */
    void take(Clash clash, Person person) {
        clash.time().ifPresent(values -> times.take(clash, values, person));
        clash.plan()
                .ifPresent(values -> shifts.against(person)
                        .or(() -> plans.take(clash, values, person))
                        .ifPresentOrElse(
                                desk::refuse,
                                () -> revised.changedBy(clash.id())
                                        .forEach(made -> entry.continueAs(clash.run(), made.run()))));
        clash.details()
                .map(Clash.OfDetails::reported)
                .ifPresent(reported -> entry.indexInUse(
                                clash.run(), reported.values().index())
                        .ifPresentOrElse(
                                desk::refuse, () -> entry.enter(clash.run(), reported, clash.sender(), clash.sent())));
    }

    /** @param former the run that the train had, if this announcement replaces another */
    private Judged laid(TrainMessage message, PlanChange change, Optional<RunId> former) {
        PlanDraft.Result drafted = changes.draft(change);
        if (drafted.draft().isEmpty()) {
            return new Judged(
                    Optional.empty(), Verdict.refused(drafted.refusal().orElseThrow()));
        }
        RunId run = drafted.draft().get().last().run();
        Verdict made = plans.making(change, run).doing(() -> former.ifPresent(old -> entry.continueAs(old, run)));
        return new Judged(Optional.of(run), made.and(details.judge(message, run)));
    }
}
