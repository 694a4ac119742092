package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.DeadlockSearch;
import dc1520.railway.plan.internal.NonStopWays;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Decides, for the traffic of one moment, which command each train needs next or what it waits for. */
final class NextMove {
    /** Routes are set this many metres ahead, so that a driver sees green rather than yellow. */
    private static final double LOOK_AHEAD = 4000;

    /** A train that will stop anyway is given its way out only when it is this near. */
    private static final double STOPPING_LOOK_AHEAD = 1500;

    private static final Duration BEFORE_ARRIVAL = Duration.ofMinutes(5);
    private static final Duration BEFORE_DEPARTURE = Duration.ofSeconds(75);

    /** A train waits this long for its planned track to come free before it is given another. */
    private static final Duration TRACK_PATIENCE = Duration.ofMinutes(4);

    /** No train waits longer than this for the policy's order, which breaks any ring of trains that wait for each other. */
    static final Duration ORDER_PATIENCE = Duration.ofMinutes(25);

    private final Surroundings around;
    private final Line line;
    private final RoutingRestraints restraints;
    private final Decisions decisions;
    private final TrackChoice choice;
    private final TrackClaims claims;
    private final DeadlockAvoidance avoidance;
    private final TrainOrder order;
    private final ThroatTurns turns;
    private final ConsistRules consists;
    private final NonStopRunning nonStop;

    NextMove(
            Surroundings around,
            RunRoutes routes,
            DeadlockSearch search,
            RoutingRestraints restraints,
            ThroatTurns turns,
            List<RoutedPath> paths,
            List<NonStopWays.Step> kept) {
        this.around = around;
        this.line = around.desk().line();
        this.restraints = restraints;
        this.turns = turns;
        this.decisions = around.workingPlan().decisions();
        this.choice = new TrackChoice(around, routes);
        this.claims = new TrackClaims(around, routes, paths);
        this.avoidance = new DeadlockAvoidance(around, routes, claims, search, paths);
        this.order = new TrainOrder(around, claims, avoidance);
        this.consists = new ConsistRules(around, routes, paths);
        this.nonStop = new NonStopRunning(around, routes, paths, kept, consists, this::step);
    }

    /** The steps that trains need at once, because they may not wait where their routes end. */
    List<NonStopWays.Step> waysToKeep() {
        return nonStop.waysToKeep();
    }

    /** Clears a signal again over a route that has stayed locked through a fault. */
    RoutingMove reopen(Route route) {
        if (around.commands().routesUnderWay(route.station()).contains(route)) {
            return RoutingMove.NOT_YET;
        }
        return restraints
                .on(route.signal())
                .<RoutingMove>map(RoutingMove.Wait::new)
                .orElseGet(() -> give(set(route)));
    }

    RoutingMove of(RoutedPath path, Duration waited) {
        // A train that may not wait where its routes end gets the next one at once, and waits for nobody's turn.
        boolean committed = nonStop.committed(path);
        if (path.signal().isEmpty() || (path.distance() > LOOK_AHEAD && !committed) || !line.reports(path.station())) {
            return RoutingMove.NOT_YET;
        }
        // A route beyond one that then fails would stay locked for no train.
        if (stepByStep() && !path.closed().isEmpty()) {
            return RoutingMove.NOT_YET;
        }
        SignalId signal = path.signal().get();
        Optional<RunCall> call = path.onPlan(line);
        boolean onItsTrack = path.berth().isPresent()
                && call.filter(at -> choice.trackBeyond(signal, at)).isEmpty();
        if (onItsTrack && path.ending()) {
            return RoutingMove.NOT_YET;
        }
        if (call.isEmpty()) {
            return new RoutingMove.Wait(Phrase.of("wait.no-plan"));
        }
        if (!around.describer().candidatesFor(path.train()).isEmpty()) {
            return new RoutingMove.Wait(Phrase.of("wait.identity"));
        }
        if ((onItsTrack && tooEarlyToLeave(path, call.get().planned())) || (!committed && stillFar(path, call.get()))) {
            return RoutingMove.NOT_YET;
        }
        return restraints
                .on(signal)
                .<RoutingMove>map(RoutingMove.Wait::new)
                .orElseGet(() -> onward(signal, call.get(), committed ? ORDER_PATIENCE : waited));
    }

    /**
     * Whether a train in a long or unreported block is still far from the station. The block does not tell where it is,
     * so its running time does.
     */
    boolean stillFar(RoutedPath path, RunCall call) {
        SectionId head = path.train().head();
        if (path.line().isEmpty() || (line.reports(head) && line.section(head).length() < LOOK_AHEAD)) {
            return false;
        }
        return call.previous()
                .flatMap(previous -> around.actual(previous)
                        .flatMap(ActualCall::departure)
                        .map(left -> left.plus(Duration.between(
                                previous.time(), call.planned().arrival().orElse(call.time())))))
                .filter(expected -> around.desk().now().isBefore(expected.minus(BEFORE_ARRIVAL)))
                .isPresent();
    }

    private boolean tooEarlyToLeave(RoutedPath path, PlannedCall call) {
        return (call.stop() && path.distance() > STOPPING_LOOK_AHEAD)
                || beforeDeparture(call, around.desk().now());
    }

    /** Whether a train that is booked to stop has yet to need its way out. */
    static boolean beforeDeparture(PlannedCall call, Instant now) {
        return call.stop() && now.isBefore(call.time().minus(BEFORE_DEPARTURE));
    }

    /** Takes the best route that can be had, unless a better one is about to come free. */
    private RoutingMove onward(SignalId signal, RunCall call, Duration waited) {
        Optional<RoutingMove> first = Optional.empty();
        for (Route route : consists.awayFromExplosives(choice.ranked(signal, call), call)) {
            RoutingMove move = nonStop.move(new NonStopWays.Step(call, route), waited);
            if (!(move instanceof RoutingMove.Wait wait)) {
                return turns.against(call.run().id(), route, waited)
                        .filter(any -> move.equals(RoutingMove.set(route)))
                        .<RoutingMove>map(RoutingMove.Wait::new)
                        .orElse(move);
            }
            if (first.isEmpty() && wantsTurn(route, call, wait, waited)) {
                turns.keep(call.run().id(), route);
            }
            first = first.or(() -> Optional.of(move));
            boolean soonFree = wait.obstacle().kind() == Obstacle.Kind.LOCKING || claims.emptying(route.destination());
            if (soonFree && choice.planned(route, call) && waited.compareTo(TRACK_PATIENCE) < 0) {
                break;
            }
        }
        return first.orElseGet(() ->
                new RoutingMove.Wait(consists.noTrackAt(call).orElse(Phrase.of("wait.no-way", "signal", signal))));
    }

    private RoutingMove step(NonStopWays.Step step, Duration waited) {
        Route route = step.route();
        return restraints
                .on(route.signal())
                .<RoutingMove>map(RoutingMove.Wait::new)
                .orElseGet(() -> route.kind() == Route.Kind.DEPARTURE
                        ? depart(route, step.call(), waited)
                        : receive(route, step.call(), waited));
    }

    private boolean wantsTurn(Route route, RunCall call, RoutingMove.Wait wait, Duration waited) {
        return wait.obstacle().kind() == Obstacle.Kind.LOCKING
                && turns.due(route, waited)
                && around.switches().at(call.station(), call.run().id()) == RoutingMode.AUTOMATIC
                && (route.kind() == Route.Kind.DEPARTURE
                        || (claims.holder(route.destination()).isEmpty()
                                && avoidance
                                        .againstReception(call, route, overdue(waited))
                                        .isEmpty()));
    }

    private RoutingMove receive(Route route, RunCall call, Duration waited) {
        RoutingMove move = give(set(route));
        return move instanceof RoutingMove.Give
                ? avoidance
                        .againstReception(call, route, overdue(waited))
                        .<RoutingMove>map(RoutingMove.Wait::new)
                        .orElse(move)
                : move;
    }

    private RoutingMove depart(Route route, RunCall call, Duration waited) {
        LineEndId end = route.lineEnd().orElseThrow();
        return againstLeaving(call, end, waited)
                .<RoutingMove>map(RoutingMove.Wait::new)
                .orElseGet(() -> takeLine(route, end));
    }

    /** What keeps a train from the consent to leave by a line end. */
    Optional<Phrase> againstConsent(RunCall call, LineEndId end, Duration waited) {
        return nonStop.keptFrom(line.lineTrackOf(end).orElseThrow()).or(() -> againstLeaving(call, end, waited));
    }

    /** What keeps a train from leaving by a line end, whatever the interlocking would allow. */
    private Optional<Phrase> againstLeaving(RunCall call, LineEndId end, Duration waited) {
        Optional<Instant> held = decisions.heldUntil(call.run().id(), call.station());
        if (held.filter(around.desk().now()::isBefore).isPresent()) {
            return Optional.of(Phrase.of("wait.train-held"));
        }
        Optional<Decisions.Turn> turn = order.awaited(call);
        if (turn.isPresent()) {
            return turn.map(this::byDecision);
        }
        Optional<PlannedRun> ahead = overdue(waited)
                ? Optional.empty()
                : order.ahead(call, line.lineTrackOf(end).orElseThrow());
        return ahead.map(run ->
                        Phrase.of("wait.train-first", "train", around.switches().numberOf(run.id())))
                .or(() -> consists.againstLeaving(call, line.lineTrackOf(end).orElseThrow()))
                .or(() -> avoidance.againstDeparture(call, end, runsThrough(call)));
    }

    private boolean runsThrough(RunCall call) {
        return !call.planned().stop()
                && claims.path(call.run()).filter(nonStop::committed).isPresent();
    }

    private Phrase byDecision(Decisions.Turn turn) {
        String first = around.switches().numberOf(turn.first());
        return around.workingPlan()
                .decidedIn(turn)
                .map(area -> Phrase.of(
                        "wait.decision-of-area",
                        "train",
                        first,
                        "area",
                        line.area(area).name()))
                .orElseGet(() -> Phrase.of("wait.decision", "train", first));
    }

    /** The next step toward a departure. The interlocking would refuse a route onto a line that is busy or being turned. */
    private RoutingMove takeLine(Route route, LineEndId end) {
        Optional<Order> step = new LineTaking(line, around.picture()).nextStep(end);
        RoutingMove move = give(step.orElse(set(route)));
        if (step.isPresent() || !(move instanceof RoutingMove.Give) || !stepByStep()) {
            return move;
        }
        boolean oneTrain = line.lineTrackOf(end).orElseThrow().block() == LineTrack.Block.SEMI_AUTOMATIC;
        boolean turning = around.commands().underWay().stream()
                .map(CommandRecord::order)
                .anyMatch(order -> line.farEnd(end).equals(Optional.of(order.object()))
                        && (order.type() == CommandType.DIRECTION_CHANGE
                                || order.type() == CommandType.CONSENT_WITHDRAW));
        return turning || (oneTrain && around.picture().has(end, Flag.LINE_BUSY))
                ? new RoutingMove.Wait(Phrase.of("veto.line-busy", "end", end))
                : move;
    }

    /** A release that is confirmed after its section has come free by itself would strike the next route over it. */
    private Optional<Obstacle> releaseAsked(Order wanted) {
        if (!stepByStep() || !(wanted.object() instanceof RouteId id)) {
            return Optional.empty();
        }
        List<SectionId> sections = around.desk().railway().routes().route(id).sections();
        return around.commands().underWay().stream()
                .map(CommandRecord::order)
                .filter(asked -> asked.type() == CommandType.ARTIFICIAL_RELEASE && sections.contains(asked.object()))
                .findFirst()
                .map(asked -> Obstacle.other(Phrase.of("veto.releasing", "section", asked.object())));
    }

    private static boolean overdue(Duration waited) {
        return waited.compareTo(ORDER_PATIENCE) >= 0;
    }

    private boolean stepByStep() {
        return around.desk().applies(RuleChange.ROUTING_WAITS_FOR_EACH_STEP);
    }

    RoutingMove give(Order wanted) {
        if (around.commands().underWay().stream()
                .anyMatch(command -> command.order().equals(wanted))) {
            return RoutingMove.NOT_YET;
        }
        if (!line.reports(wanted.station())) {
            return new RoutingMove.Wait(Phrase.of(
                    "wait.consent", "station", line.station(wanted.station()).name()));
        }
        if (!around.desk().owns(wanted.object())) {
            return new RoutingMove.Wait(Phrase.of("wait.other-area"));
        }
        return around.commands()
                .obstacleWithKind(wanted, Person.AUTOMATIC)
                .or(() -> releaseAsked(wanted))
                .or(() -> restraints.on(wanted).map(Obstacle::other))
                .<RoutingMove>map(RoutingMove.Wait::new)
                .orElse(new RoutingMove.Give(wanted));
    }

    private static Order set(Route route) {
        return new Order(CommandType.SET_ROUTE, route.id());
    }
}
