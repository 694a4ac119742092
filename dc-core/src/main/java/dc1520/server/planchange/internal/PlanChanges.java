package dc1520.server.planchange.internal;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.RunId;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.routing.AutomaticRouting;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.Surroundings;
import dc1520.server.routing.SwitchTrainRouting;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides changes to the plan: each is made whole or refused with its cause. What it decides is kept by {@link RevisedRuns}. */
public final class PlanChanges implements AreaCapability<PlanChanges.State> {
    /** It has nothing of its own to remember. */
    record State() {}

    private final Surroundings around;
    private final Desk desk;
    private final RevisedRuns revised;
    private final ChangeRules rules;

    public PlanChanges(Surroundings around, AutomaticRouting routing, RevisedRuns revised) {
        this.around = around;
        this.desk = around.desk();
        this.revised = revised;
        this.rules = new ChangeRules(around, routing, revised);
        revised.connect(this::makeAgain, run -> around.describer().train(run).isPresent());
    }

    /** What a change would make of the plan, with a warning of each station at which no route will be set for it. */
    public PlanDraft.Result draft(PlanChange change) {
        Optional<RevisedRun> state = change.run().flatMap(revised::find);
        if (change.seen()
                .filter(seen ->
                        seen != state.map(RevisedRun::revision).orElse(0).intValue())
                .isPresent()) {
            return new PlanDraft.Result(Optional.empty(), Optional.of(Phrase.of("plan.stale")));
        }
        PlanDraft.Result result = rules.draft(change.run(), change.edit());
        Optional<Phrase> against = result.draft()
                .flatMap(draft -> state.flatMap(run -> overwrites(change, run)).or(() -> rules.lockingIn(draft)));
        if (against.isPresent()) {
            return new PlanDraft.Result(Optional.empty(), against);
        }
        return new PlanDraft.Result(result.draft().map(this::warned), result.refusal());
    }

    /** An announcement replaces what a person has decided for a train only if its author has seen that. */
    private static Optional<Phrase> overwrites(PlanChange change, RevisedRun run) {
        return run.lastInForce()
                .filter(last -> change.edit().action() == PlanEdit.Action.ANNOUNCE
                        && change.seen().isEmpty()
                        && last.edit().action() != PlanEdit.Action.ANNOUNCE)
                .map(last -> Phrase.of("plan.changed-since", "train", run.plan().number(), "author", last.author()));
    }

    public Optional<PlanOptions> options(RunId run) {
        return new OptionFinder(rules, desk.line()).of(run);
    }

    public PlanOptions options(SectionId section) {
        return new OptionFinder(rules, desk.line()).ofSection(section);
    }

    /** Empty if the area has neither the run nor its train. */
    public Optional<Whereabouts> whereabouts(RunId run) {
        Optional<RevisedRun> state = rules.state(run);
        Optional<StationId> head =
                around.describer().train(run).map(train -> train.head().station());
        return Optional.of(new Whereabouts(
                        desk.area().id(),
                        state.map(RevisedRun::revision).orElse(0),
                        state.map(RevisedRun::plan),
                        head.filter(desk::owns),
                        state.flatMap(RevisedRun::lastInForce).map(RevisedRun.Change::station)))
                .filter(any -> state.isPresent() || head.isPresent());
    }

    @Override
    public void accept(Input input) {
        if (input instanceof PlanChange change) {
            Phrase.of("veto.dispatcher-only")
                    .when(!change.person().role().dispatches())
                    .or(() -> carryOut(change))
                    .ifPresent(desk::refuse);
        }
    }

    /** Makes a change, whatever its author's role, or gives the reason why it cannot be made. */
    public Optional<Phrase> carryOut(PlanChange change) {
        List<RevisedRun> earlier = revised.changedBy(change.id());
        if (!earlier.isEmpty()) {
            return Phrase.of("repeat.differs").when(!repeats(change, earlier));
        }
        PlanDraft.Result result = draft(change);
        if (result.draft().isEmpty()) {
            return result.refusal();
        }
        PlanDraft draft = result.draft().get();
        boolean timed = !change.path().isEmpty() && draft.firstLaid().isPresent();
        if (timed && !draft.takes(change.path(), desk.line())) {
            return Optional.of(Phrase.of("plan.stale-path"));
        }
        decide(change, timed ? draft.along(change.path()) : draft);
        return Optional.empty();
    }

    /** Whether a change is the one that has altered these runs under its id. */
    public static boolean repeats(PlanChange change, List<RevisedRun> altered) {
        boolean sameRun = change.run().isEmpty()
                || altered.stream()
                        .anyMatch(run -> change.run().equals(Optional.of(run.run()))
                                || change.run().equals(run.continues().map(RevisedRun.Former::run)));
        return sameRun
                && altered.get(0).change(change.id()).orElseThrow().edit().equals(change.edit());
    }

    private void decide(PlanChange change, PlanDraft draft) {
        RevisedRun.Change entry = new RevisedRun.Change(
                change.id(),
                change.edit(),
                draft.text(),
                change.reason(),
                change.person().login(),
                desk.now(),
                draft.station(),
                desk.area().id(),
                RevisedRun.Outcome.IN_FORCE);
        boolean undoes = change.edit().action() == PlanEdit.Action.UNDO;
        revised.decide(draft.runs().stream()
                .map(next ->
                        undoes ? history(next).undone(entry) : history(next).changedTo(next, entry, desk.line()))
                .toList());
        revised.note(entry);
        RunId run = draft.last().run();
        if (change.edit().action() == PlanEdit.Action.RUN_TO
                && around.switches().restrains(run)) {
            around.switches().accept(new SwitchTrainRouting(run, RoutingMode.AUTOMATIC, change.person()));
        }
    }

    /** Before its first change, a run is as the area's plans have it, or else it does not run. */
    private RunHistory history(RevisedRun next) {
        return revised.history(next.run())
                .orElseGet(() -> RunHistory.beginning(rules.state(next.run()).orElseGet(next::notRunning)));
    }

    /** Two areas have changed a run at once, and the other's change holds. This one's is made after it, if it still can be. */
    private void makeAgain(RunId run, RevisedRun.Change lost) {
        Person author = new Person(lost.author(), Role.DISPATCHER);
        PlanChange again = new PlanChange(lost.id(), author, Optional.of(run), lost.edit(), lost.reason());
        // An undo meant the change that was the last one then.
        Optional<PlanDraft> draft =
                lost.edit().action() == PlanEdit.Action.UNDO || lost.outcome() != RevisedRun.Outcome.IN_FORCE
                        ? Optional.empty()
                        : draft(again).draft();
        draft.ifPresentOrElse(possible -> decide(again, possible), () -> {
            revised.decide(List.of(revised.history(run).orElseThrow().displacing(lost)));
            revised.note(lost.ending(RevisedRun.Outcome.DISPLACED));
        });
    }

    private PlanDraft warned(PlanDraft draft) {
        String stations = draft.firstLaid().stream()
                .flatMap(first -> draft.last().plan().calls().stream().skip(Math.max(0, first - 1)))
                .map(PlannedCall::station)
                .filter(station -> desk.owns(station)
                        && desk.line().reports(station)
                        && !around.switches().automaticAt(station))
                .distinct()
                .map(station -> desk.line().station(station).name())
                .collect(Collectors.joining(", "));
        List<Phrase> warnings = Stream.of(
                        draft.warnings().stream(),
                        rules.unfit(draft).stream(),
                        Phrase.of("plan.routing-off", "stations", stations).when(!stations.isEmpty()).stream())
                .flatMap(each -> each)
                .toList();
        return new PlanDraft(draft.text(), draft.station(), draft.runs(), draft.firstLaid(), warnings);
    }

    @Override
    public String name() {
        return "plan-changes";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromShiftHolder(PlanChange.class, PlanChange::person));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of();
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State();
    }

    @Override
    public void restore(State state) {
        // There is nothing to restore.
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.empty();
    }
}
