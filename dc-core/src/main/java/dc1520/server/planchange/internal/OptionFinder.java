package dc1520.server.planchange.internal;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Halt;
import dc1520.railway.line.Line;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RoutableWays;
import dc1520.server.core.Phrase;
import dc1520.server.planchange.internal.PlanEdit.Action;
import dc1520.server.planchange.internal.PlanOptions.ActionOption;
import dc1520.server.routing.internal.RoutedWay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists what can be done to a train's plan, by drafting each change at each place where it might apply. */
record OptionFinder(ChangeRules rules, Line line) {

    PlanOptions ofSection(SectionId section) {
        return rules.runOn(section).flatMap(this::of).orElseGet(() -> {
            NewRuns fresh = new NewRuns(
                    rules.drafting(PlanEdit.of(Action.RUN_TO).section(section).build()));
            ActionOption option;
            try {
                option = toward(Action.RUN_TO, fresh.exits(fresh.unnamedTrack()));
            } catch (ImpossibleChange impossible) {
                option = refused(Action.RUN_TO, impossible.reason());
            }
            return new PlanOptions(Optional.empty(), "", 0, List.of(option));
        });
    }

    Optional<PlanOptions> of(RunId run) {
        Optional<RevisedRun> state = rules.state(run);
        Optional<RoutedWay> routed = rules.routed(run);
        Optional<RunStanding> subject = state.filter(known -> !known.cancelled())
                .map(rules::subject)
                .filter(known -> known.onPlan() && !known.over());
        return routed.map(way -> way.train().number())
                .or(() -> state.map(known -> known.plan().number()))
                .map(number -> new PlanOptions(
                        Optional.of(run),
                        number,
                        state.map(RevisedRun::revision).orElse(0),
                        Stream.of(Action.values())
                                .filter(action -> action != Action.ANNOUNCE)
                                .map(action -> subject.map(known -> planned(action, known))
                                        .orElseGet(() -> unplanned(action, run, routed)))
                                .toList()));
    }

    private ActionOption unplanned(Action action, RunId run, Optional<RoutedWay> routed) {
        if (action != Action.RUN_TO || routed.isEmpty()) {
            return plain(action, run);
        }
        Drafting drafting = drafting(action);
        NewRuns fresh = new NewRuns(drafting);
        RoutedWay way = routed.get();
        List<DirectedSection> exits = new ArrayList<>(fresh.exits(way));
        fresh.standing(way).ifPresent(stand -> exits.addAll(drafting.ways.from(stand.reversed())));
        Stream<StationId> next =
                Stream.of(way.station()).filter(any -> !way.sections().isEmpty());
        return option(action, List.of(), Stream.concat(next, reachable(exits)));
    }

    private ActionOption planned(Action action, RunStanding subject) {
        WayChanges way = new WayChanges(drafting(action), subject);
        RunId run = subject.plan().id();
        return switch (action) {
            case END_SHORT, START_FURTHER, RETIME, ADD_STOP, DROP_STOP, STABLE -> atPlaces(action, subject);
            case TURN_BACK -> turningBack(subject, way);
            case RUN_TO, EXTEND, DIVERT, RAISE -> sending(action, subject, way);
            case ANNOUNCE, CANCEL, WITHDRAW, UNDO -> plain(action, run);
        };
    }

    private ActionOption plain(Action action, RunId run) {
        Optional<Phrase> refusal =
                rules.draft(Optional.of(run), PlanEdit.of(action).build()).refusal();
        return new ActionOption(action, refusal, List.of(), List.of());
    }

    /** Where it can be done nowhere, the reason is the one that most places give. */
    private ActionOption atPlaces(Action action, RunStanding subject) {
        List<StationId> possible = new ArrayList<>();
        List<Phrase> reasons = new ArrayList<>();
        for (StationId place : placesAhead(subject, action == Action.ADD_STOP || action == Action.DROP_STOP)) {
            PlanEdit edit = PlanEdit.of(action).station(place).minutes(1).build();
            rules.draft(Optional.of(subject.plan().id()), edit)
                    .refusal()
                    .ifPresentOrElse(reasons::add, () -> possible.add(place));
        }
        if (possible.isEmpty()) {
            boolean oneReason = reasons.stream().distinct().count() == 1;
            return refused(action, oneReason ? reasons.get(0) : Phrase.of("plan.nowhere"));
        }
        return new ActionOption(action, Optional.empty(), List.copyOf(possible), List.of());
    }

    private ActionOption turningBack(RunStanding subject, WayChanges way) {
        ActionOption places = atPlaces(Action.TURN_BACK, subject);
        List<DirectedSection> exits = places.stations().stream()
                .flatMap(station ->
                        way
                                .exitsBack(subject.plan()
                                        .nextIndexOf(station, subject.left())
                                        .orElseThrow())
                                .stream())
                .toList();
        return places.refusal().isPresent() ? places : option(Action.TURN_BACK, places.stations(), reachable(exits));
    }

    private ActionOption sending(Action action, RunStanding subject, WayChanges way) {
        int end = subject.lastCall();
        int free = subject.free();
        boolean stabled = way.standsStabled();
        List<DirectedSection> exits = new ArrayList<>(way.exits(action == Action.EXTEND || stabled ? end : free));
        ActionOption option;
        if (action == Action.DIVERT) {
            option = diverting(subject, exits);
        } else {
            exits.addAll(action == Action.EXTEND ? List.of() : way.exitsBack(way.firstStand()));
            Stream<StationId> own = action == Action.RUN_TO && !stabled
                    ? subject.plan().calls().stream().skip(Math.max(1, free)).map(PlannedCall::station)
                    : Stream.empty();
            option = option(action, List.of(), Stream.concat(own, reachable(exits)));
        }
        return general(action, subject).map(reason -> refused(action, reason)).orElse(option);
    }

    private ActionOption diverting(RunStanding subject, List<DirectedSection> exits) {
        RoutableWays ways = drafting(Action.DIVERT).ways;
        List<StationId> ahead = placesAhead(subject, false);
        List<DirectedSection> planned = Calls.way(subject.plan(), subject.free(), line);
        List<DirectedSection> others = ways
                .leadingTo(ways.reachable(exits), subject.plan().last().station())
                .stream()
                .filter(section -> !planned.contains(section))
                .toList();
        List<StationId> vias = others.stream()
                .flatMap(section -> section.to().stream())
                .filter(station -> !ahead.contains(station))
                .distinct()
                .toList();
        List<LineSectionId> sections = others.stream()
                .filter(way -> way.from().filter(ahead::contains).isPresent()
                        && way.to().filter(ahead::contains).isPresent())
                .map(way -> way.section().id())
                .filter(id ->
                        planned.stream().noneMatch(way -> way.section().id().equals(id)))
                .distinct()
                .toList();
        List<StationId> ends = destinations(reachable(exits).filter(station -> !ahead.contains(station)));
        return ends.isEmpty() && vias.isEmpty() && sections.isEmpty()
                ? refused(Action.DIVERT, Phrase.of("plan.no-other-way"))
                : new ActionOption(Action.DIVERT, Optional.empty(), List.of(), ends, vias, sections);
    }

    /** What refuses an action whatever its destination. */
    private Optional<Phrase> general(Action action, RunStanding subject) {
        PlanEdit edit = PlanEdit.of(action).to(subject.plan().last().station()).build();
        Set<String> general = Set.of("plan.continued", "plan.is-stabled", "plan.not-stabled", "plan.not-there");
        return rules.draft(Optional.of(subject.plan().id()), edit)
                .refusal()
                .filter(reason -> general.contains(reason.code()));
    }

    private ActionOption toward(Action action, List<DirectedSection> exits) {
        return option(action, List.of(), reachable(exits));
    }

    private ActionOption option(Action action, List<StationId> stations, Stream<StationId> ends) {
        List<StationId> destinations = destinations(ends);
        return destinations.isEmpty()
                ? refused(action, Phrase.of("plan.no-other-way"))
                : new ActionOption(action, Optional.empty(), stations, destinations);
    }

    private List<StationId> destinations(Stream<StationId> ends) {
        return ends.distinct().filter(id -> !line.station(id).post()).toList();
    }

    private static ActionOption refused(Action action, Phrase reason) {
        return new ActionOption(action, Optional.of(reason), List.of(), List.of());
    }

    private Stream<StationId> reachable(List<DirectedSection> exits) {
        return drafting(Action.RUN_TO).ways.reachable(exits).stream().flatMap(section -> section.to().stream());
    }

    private List<StationId> placesAhead(RunStanding subject, boolean halts) {
        PlannedRun run = subject.plan();
        return IntStream.range(
                        Math.min(subject.left(), subject.lastCall()),
                        run.calls().size())
                .boxed()
                .flatMap(call -> Stream.concat(
                        Stream.of(run.calls().get(call).station()),
                        run.sectionAfter(call, line).filter(any -> halts).stream()
                                .flatMap(section -> section.halts().stream())
                                .map(Halt::id)))
                .distinct()
                .toList();
    }

    private Drafting drafting(Action action) {
        return rules.drafting(PlanEdit.of(action).build());
    }
}
