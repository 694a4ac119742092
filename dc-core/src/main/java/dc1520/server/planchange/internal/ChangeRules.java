package dc1520.server.planchange.internal;

import dc1520.railway.id.SectionId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RoutableWays;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.server.core.Phrase;
import dc1520.server.plan.Plans;
import dc1520.server.routing.AutomaticRouting;
import dc1520.server.routing.Surroundings;
import dc1520.server.routing.internal.RoutedWay;
import dc1520.server.train.Train;
import java.util.List;
import java.util.Optional;

/** Finds the run that a change is about, and the rule that drafts it. */
final class ChangeRules {
    private final Surroundings around;
    private final AutomaticRouting routing;
    private final RevisedRuns revised;
    private final RoutableWays ways;
    private final TrackLimits limits;

    ChangeRules(Surroundings around, AutomaticRouting routing, RevisedRuns revised) {
        this.around = around;
        this.routing = routing;
        this.revised = revised;
        this.ways = new RoutableWays(routing.trains().routes());
        this.limits = new TrackLimits(routing.trains().routes());
    }

    PlanDraft.Result draft(Optional<RunId> run, PlanEdit edit) {
        try {
            return new PlanDraft.Result(Optional.of(drafted(run, drafting(edit))), Optional.empty());
        } catch (ImpossibleChange impossible) {
            return new PlanDraft.Result(Optional.empty(), Optional.of(impossible.reason()));
        }
    }

    /** Refuses a way for a train that is out, after which no order of moves would take every train to its end. */
    Optional<Phrase> lockingIn(PlanDraft draft) {
        return draft.runs().stream()
                .filter(run ->
                        !run.cancelled() && around.describer().train(run.run()).isPresent())
                .flatMap(run -> routing.trains().lockedInBy(run.plan()).stream())
                .findFirst()
                .map(other -> Phrase.of("plan.locks-in", "other", other.number()));
    }

    /** Where the consist does not fit a part of the plan that the change leaves as it was. */
    Optional<Phrase> unfit(PlanDraft draft) {
        return Optional.of(draft.last())
                .filter(run -> !run.cancelled())
                .flatMap(run -> new ConsistFit(around.desk().line(), limits).against(run.plan()));
    }

    Drafting drafting(PlanEdit edit) {
        return new Drafting(around, ways, limits, revised, edit);
    }

    /** A run as it stands, changed or not, with the consist that is known now. */
    Optional<RevisedRun> state(RunId run) {
        Plans plans = around.plans();
        return revised.find(run)
                .map(known -> plans.run(run).map(known::running).orElse(known))
                .or(() -> plans.run(run).map(plan -> RevisedRun.unchanged(plan, plans.published(run))));
    }

    RunStanding subject(RevisedRun state) {
        return RunStanding.of(state, around, routed(state.run()));
    }

    Optional<RoutedWay> routed(RunId run) {
        return routing.trains().wayOf(run);
    }

    private PlanDraft drafted(Optional<RunId> named, Drafting drafting) {
        PlanEdit.Action action = drafting.edit.action();
        NewRuns fresh = new NewRuns(drafting);
        if (named.isEmpty() && action == PlanEdit.Action.ANNOUNCE) {
            return fresh.announce(Optional.empty());
        }
        Optional<RunId> there = drafting.edit.section().flatMap(this::runOn);
        if (named.isEmpty() && there.isEmpty() && action == PlanEdit.Action.RUN_TO) {
            return fresh.unnamed();
        }
        RunId run = ImpossibleChange.required(named.or(() -> there), "run");
        Optional<RevisedRun> state = state(run);
        Optional<RoutedWay> routed = routed(run);
        ImpossibleChange.unless(state.isPresent() || routed.isPresent(), Phrase.of("plan.unknown-run"));
        ImpossibleChange.unless(
                state.map(known -> known.changes().size()).orElse(0) < RunHistory.MOST_CHANGES,
                Phrase.of("plan.too-many", "most", RunHistory.MOST_CHANGES));
        if (action == PlanEdit.Action.UNDO && state.isPresent()) {
            return new Undoing(drafting, this::subject).of(state.get());
        }
        Optional<RunStanding> subject =
                state.filter(known -> !known.cancelled()).map(this::subject);
        if (action == PlanEdit.Action.RUN_TO
                && routed.isPresent()
                && subject.filter(RunStanding::onPlan).isEmpty()) {
            return fresh.underWay(routed.get(), state);
        }
        return planned(
                drafting,
                subject.orElseThrow(() -> new ImpossibleChange(state.map(known -> Phrase.of(
                                "plan.is-cancelled", "train", known.plan().number()))
                        .orElseGet(() -> Phrase.of(
                                "plan.no-plan",
                                "train",
                                routed.orElseThrow().train().number())))));
    }

    private PlanDraft planned(Drafting drafting, RunStanding subject) {
        ImpossibleChange.unless(!subject.over(), Phrase.of("plan.over", "train", subject.number()));
        ImpossibleChange.unless(subject.onPlan(), Phrase.of("plan.no-plan", "train", subject.number()));
        CallChanges calls = new CallChanges(drafting, subject);
        WayChanges way = new WayChanges(drafting, subject);
        PlanDraft draft = switch (drafting.edit.action()) {
            case ANNOUNCE -> new NewRuns(drafting).announce(Optional.of(subject));
            case RUN_TO -> way.runTo();
            case CANCEL -> calls.cancel();
            case WITHDRAW -> calls.withdraw();
            case END_SHORT -> calls.endShort();
            case START_FURTHER -> calls.startFurther();
            case EXTEND -> way.extend();
            case DIVERT -> way.divert();
            case RETIME -> calls.retime();
            case ADD_STOP -> calls.addStop();
            case DROP_STOP -> calls.dropStop();
            case TURN_BACK -> way.turnBack();
            case STABLE -> calls.stable();
            case RAISE -> way.raise();
            case UNDO -> new Undoing(drafting, this::subject).of(subject.state());
        };
        // An area that the train has left does not know how far it has got since.
        ImpossibleChange.unless(
                subject.routed().isPresent()
                        || subject.left() == 0
                        || around.desk().owns(draft.station()),
                Phrase.of("plan.area-away"));
        return draft;
    }

    /** The train on a section, or on another circuit of its station track. */
    Optional<RunId> runOn(SectionId section) {
        return around.desk().line().stationTrack(section).map(StationTrack::sections).orElse(List.of(section)).stream()
                .flatMap(circuit -> around.describer().in(circuit).stream())
                .map(Train::run)
                .findFirst();
    }
}
