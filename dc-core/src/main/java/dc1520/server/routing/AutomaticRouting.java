package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.LineEnd;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.DeadlockSearch;
import dc1520.railway.plan.internal.NonStopWays;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.StateUpgrade;
import dc1520.server.indication.PictureListener;
import dc1520.server.indication.Update;
import dc1520.server.routing.internal.ReturnSignal;
import dc1520.server.train.Train;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sets routes for planned trains just ahead of them, where a dispatcher has switched it on. It gives only ordinary
 * commands, through the same rules and journal as a person's.
 */
public final class AutomaticRouting implements AreaCapability<AutomaticRouting.State>, PictureListener {
    /** The traffic is looked over this often, and at the next tick after a command ends. */
    private static final Duration ROUND = Duration.ofSeconds(4);

    /** Since when a train has been waiting for a route at a signal. */
    record Waiting(RunId run, SignalId signal, Instant since) {}

    record State(
            List<Waiting> waiting, RoutingRestraints.State restraints, Instant nextRound, List<RoutingView> views) {}

    /** What decides for the trains that have a way kept, and what for the others. */
    private record Moves(List<NonStopWays.Step> kept, NextMove forKept, NextMove forOthers) {
        NextMove of(RunId run) {
            return kept.stream().anyMatch(step -> step.call().of(run)) ? forKept : forOthers;
        }
    }

    private final Surroundings around;
    private final Desk desk;
    private final Switches switches;
    private final RunRoutes routes;
    private final DeadlockSearch search;
    private final RoutedTrains trains;
    private final RoutingRestraints restraints;
    private final List<LineEndId> towardDutyOfficers;
    private final Map<StationId, RoutingView> views = new LinkedHashMap<>();
    private Map<RunId, Waiting> waiting = new LinkedHashMap<>();
    private Instant nextRound = Instant.EPOCH;

    public AutomaticRouting(Surroundings around) {
        this.around = around;
        this.desk = around.desk();
        this.switches = around.switches();
        this.routes = new RunRoutes(desk.railway());
        this.search = new DeadlockSearch(routes);
        this.trains = new RoutedTrains(around, routes, search);
        this.restraints = new RoutingRestraints(around);
        this.towardDutyOfficers = desk.area().stations().stream()
                .flatMap(station -> desk.line().station(station).ends().stream())
                .map(LineEnd::id)
                .filter(end -> ConsentGiving.servesDutyOfficer(desk.line(), end))
                .toList();
        around.commands().listen(command -> {
            restraints.heard(command);
            if (command.state().ended()) {
                nextRound = desk.now();
            }
        });
        around.picture().listen(this);
        clearViews();
        views.values().forEach(desk::show);
    }

    RoutingRestraints restraints() {
        return restraints;
    }

    /** Since when a train has needed a route at a station, and not been given it. */
    public Optional<Instant> waitingSince(RunId run, StationId station) {
        return Optional.ofNullable(waiting.get(run))
                .filter(each -> each.signal().station().equals(station))
                .map(Waiting::since);
    }

    /** How far each train that the describer has is routed. */
    public List<Advance> advances() {
        return trains.advances();
    }

    /** It is offered only to the area's other capabilities. */
    public RoutedTrains trains() {
        return trains;
    }

    @Override
    public void accept(Input input) {
        if (input instanceof Input.Tick && !desk.now().isBefore(nextRound)) {
            nextRound = desk.now().plus(ROUND);
            restraints.expire();
            clearViews();
            work();
            views.values().forEach(desk::show);
        } else if (input instanceof SwitchRouting change
                && desk.owns(change.station())
                && change.person().role().dispatches()) {
            restraints.switched(change);
            nextRound = desk.now();
            desk.show(clearView(change.station()));
        } else if (input instanceof ReturnSignal request) {
            restraints.giveBack(request);
            nextRound = desk.now();
        } else if (input instanceof Input.TakeOver) {
            restraints.takenOver();
        }
    }

    @Override
    public void changed(Update update) {
        for (Update.Change change : update.changes()) {
            boolean turned = change.before().state() == LineDirection.DEPARTURE
                    && change.after().state() == LineDirection.RECEPTION;
            boolean consentChanged = change.gained(Flag.CONSENT_GIVEN) || change.lost(Flag.CONSENT_GIVEN);
            if (change.id() instanceof LineEndId end && consentChanged && towardDutyOfficers.contains(end)) {
                restraints.leftToDutyOfficer(end);
            } else if (change.id() instanceof LineEndId end && (turned || change.gained(Flag.CONSENT_GIVEN))) {
                restraints.turnedAway(end);
            }
        }
    }

    /** Each command changes what the other trains may do, so the traffic is read afresh after each. */
    private void work() {
        Map<RunId, Waiting> stillWaiting = new LinkedHashMap<>();
        if (switches.allOff()) {
            waiting = stillWaiting;
            return;
        }
        List<RoutedPath> paths = trains.paths();
        ThroatTurns turns = new ThroatTurns(around);
        Moves moves = moves(turns, paths);
        giveArrivals(moves.forOthers());
        for (Train train : paths.stream().sorted(turn()).map(RoutedPath::train).toList()) {
            RoutedPath path = paths.stream()
                    .filter(each -> each.train().equals(train))
                    .findFirst()
                    .orElseThrow();
            Optional<Route> closed = path.closed().stream()
                    .findFirst()
                    .filter(route -> path.run().isPresent());
            NextMove next = moves.of(train.run());
            StationId station = closed.map(Route::station).orElse(path.station());
            RoutingMove move = closed.map(next::reopen).orElse(RoutingMove.NOT_YET);
            if (move instanceof RoutingMove.NotYet) {
                station = path.station();
                move = next.of(path, Duration.between(since(path), desk.now()));
            }
            if (move instanceof RoutingMove.Give give
                    && give(
                            give.order(),
                            train.number(),
                            switches.at(give.order().station(), train.run()))) {
                paths = trains.paths();
                moves = moves(turns, paths);
            } else if (move instanceof RoutingMove.Wait wait && switches.at(station, train.run()) != RoutingMode.OFF) {
                view(station)
                        .waits()
                        .add(new RoutingView.Wait(
                                train.number(), wait.obstacle().text()));
            }
            if (!(move instanceof RoutingMove.NotYet) && path.signal().isPresent()) {
                stillWaiting.put(
                        train.run(), new Waiting(train.run(), path.signal().get(), since(path)));
            }
        }
        waiting = stillWaiting;
        giveConsents(new ConsentGiving(around, paths, moves.forOthers()));
    }

    /** Other trains are decided for as if the ways that are kept had been set. */
    private Moves moves(ThroatTurns turns, List<RoutedPath> paths) {
        NextMove plain = new NextMove(around, routes, search, restraints, turns, paths, List.of());
        List<NonStopWays.Step> kept = plain.waysToKeep();
        if (kept.isEmpty()) {
            return new Moves(kept, plain, plain);
        }
        List<RoutedPath> then =
                trains.paths(kept.stream().map(NonStopWays.Step::route).toList());
        return new Moves(kept, plain, new NextMove(around, routes, search, restraints, turns, then, kept));
    }

    private void giveConsents(ConsentGiving consents) {
        for (LineEndId end : towardDutyOfficers) {
            for (RunCall call : consents.wanting(end)) {
                RoutingMove move = consents.move(call, end);
                RoutingMode mode = switches.at(end.station(), call.run().id());
                String number = switches.numberOf(call.run().id());
                if (move instanceof RoutingMove.Give give && mode != RoutingMode.OFF) {
                    give(give.order(), number, mode);
                    break;
                } else if (move instanceof RoutingMove.Wait wait && mode != RoutingMode.OFF) {
                    view(end.station())
                            .waits()
                            .add(new RoutingView.Wait(number, wait.obstacle().text()));
                }
            }
        }
    }

    /** Whether the command went, rather than being advised or kept back. */
    private boolean give(Order order, String train, RoutingMode mode) {
        if (mode == RoutingMode.AUTOMATIC) {
            around.commands().issue(order, Person.AUTOMATIC);
        } else if (mode == RoutingMode.ADVISORY) {
            view(order.station()).advice().add(new RoutingView.Advice(train, order));
        }
        return mode == RoutingMode.AUTOMATIC;
    }

    private Comparator<RoutedPath> turn() {
        Comparator<RoutedPath> byTimetable =
                Comparator.comparing(path -> path.due().orElse(Instant.MAX));
        Comparator<RoutedPath> first =
                switches.policy() == Policy.TIMETABLE ? byTimetable : Comparator.comparing(this::since);
        return first.thenComparing(byTimetable)
                .thenComparing(path -> path.train().run().text());
    }

    private Instant since(RoutedPath path) {
        Waiting before = waiting.get(path.train().run());
        return before != null && path.signal().equals(Optional.of(before.signal())) ? before.since() : desk.now();
    }

    /** Frees semi-automatic block behind each train that the field shows to have arrived. */
    private void giveArrivals(NextMove next) {
        for (StationId station : desk.area().stations()) {
            for (LineEnd end : desk.line().station(station).ends()) {
                if (around.picture().has(end.id(), Flag.ARRIVED)
                        && next.give(new Order(CommandType.ARRIVAL_GIVE, end.id())) instanceof RoutingMove.Give give) {
                    give(give.order(), "", switches.at(station));
                }
            }
        }
    }

    private RoutingView view(StationId station) {
        return Objects.requireNonNull(views.get(station), station::name);
    }

    private void clearViews() {
        desk.area().stations().forEach(this::clearView);
    }

    /** A round fills a new view before it is shown, and never touches it afterwards. */
    private RoutingView clearView(StationId station) {
        views.put(station, new RoutingView(station, switches.at(station), new ArrayList<>(), new ArrayList<>()));
        return view(station);
    }

    @Override
    public String name() {
        return "routing";
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromShiftHolder(ReturnSignal.class, ReturnSignal::person));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of();
    }

    @Override
    public List<StateUpgrade> upgrades() {
        return List.of(state -> {
            state.withObject("/restraints/linesKept");
            List.of("held", "closings").forEach(state.withObject("/restraints/signals")::putArray);
        });
    }

    @Override
    public State save() {
        return new State(List.copyOf(waiting.values()), restraints.save(), nextRound, List.copyOf(views.values()));
    }

    @Override
    public void restore(State state) {
        state.waiting().forEach(each -> waiting.put(each.run(), each));
        restraints.restore(state.restraints());
        nextRound = state.nextRound();
        state.views().forEach(view -> views.replace(view.station(), view));
        views.values().forEach(desk::show);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        if (change.restored()) {
            return Optional.empty();
        }
        return Optional.of(new State(
                change.byObject(State::waiting, Waiting::signal),
                RoutingRestraints.carryOver(change.part(State::restraints)),
                change.nearest().nextRound(),
                change.byObjects(
                        State::views,
                        view -> Stream.concat(
                                Stream.of(view.station()),
                                view.advice().stream()
                                        .map(advice -> advice.order().object())))));
    }
}
