package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.route.Route;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.train.Train;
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

    /** No train waits longer than this for its turn, which breaks any ring of trains that wait for each other. */
    private static final Duration ORDER_PATIENCE = Duration.ofMinutes(25);

    private final Surroundings around;
    private final Ways ways;
    private final RoutingRestraints restraints;
    private final Decisions decisions;
    private final DeadlockAvoidance avoidance;
    private final TrainOrder order;

    NextMove(Surroundings around, Ways ways, RoutingRestraints restraints, List<RoutedPath> paths) {
        this.around = around;
        this.ways = ways;
        this.restraints = restraints;
        this.decisions = around.workingPlan().decisions();
        this.avoidance = new DeadlockAvoidance(around, ways, paths);
        this.order = new TrainOrder(around, avoidance);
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
        if (path.signal().isEmpty()
                || path.distance() > LOOK_AHEAD
                || (path.ending() && path.berth().isPresent())) {
            return RoutingMove.NOT_YET;
        }
        SignalId signal = path.signal().get();
        Optional<PlannedCall> call = path.run().flatMap(run -> run.callAt(signal.station()));
        if (call.isEmpty() || path.run().get().startDirection() != path.train().direction()) {
            return new RoutingMove.Wait(Phrase.of("wait.no-plan"));
        }
        if ((path.berth().isPresent() && tooEarlyToLeave(path, call.get())) || stillFar(path, call.get())) {
            return RoutingMove.NOT_YET;
        }
        return restraints
                .on(signal)
                .<RoutingMove>map(RoutingMove.Wait::new)
                .orElseGet(() -> onward(signal, path.run().get(), call.get(), waited));
    }

    /**
     * Whether a train in a long block is still far from the station. The block does not tell where it is, so its
     * running time does.
     */
    private boolean stillFar(RoutedPath path, PlannedCall call) {
        if (path.line().isEmpty()
                || around.desk().line().section(path.train().head()).length() < LOOK_AHEAD) {
            return false;
        }
        PlannedRun run = path.run().orElseThrow();
        return Ways.previousStation(run, call.station())
                .flatMap(previous -> around.graph()
                        .call(run.id(), previous)
                        .flatMap(ActualCall::departure)
                        .map(left -> left.plus(Duration.between(
                                run.callAt(previous).orElseThrow().time(),
                                call.arrival().orElse(call.time())))))
                .filter(expected -> around.desk().now().isBefore(expected.minus(BEFORE_ARRIVAL)))
                .isPresent();
    }

    private boolean tooEarlyToLeave(RoutedPath path, PlannedCall call) {
        return call.stop()
                && (path.distance() > STOPPING_LOOK_AHEAD
                        || around.desk().now().isBefore(call.time().minus(BEFORE_DEPARTURE)));
    }

    /** Takes the best route that can be had, unless a better one is about to come free. */
    private RoutingMove onward(SignalId signal, PlannedRun run, PlannedCall call, Duration waited) {
        TrackChoice choice = new TrackChoice(around, ways);
        Optional<RoutingMove> first = Optional.empty();
        for (Route route : choice.ranked(signal, run, call)) {
            RoutingMove move = route.kind() == Route.Kind.DEPARTURE ? depart(route, run, waited) : receive(route, run);
            if (!(move instanceof RoutingMove.Wait wait)) {
                return move;
            }
            first = first.or(() -> Optional.of(move));
            boolean soonFree =
                    wait.obstacle().kind() == Obstacle.Kind.LOCKING || avoidance.emptying(route.destination());
            if (soonFree && choice.planned(route, run) && waited.compareTo(TRACK_PATIENCE) < 0) {
                break;
            }
        }
        return first.orElseGet(() -> new RoutingMove.Wait(Phrase.of("wait.no-way", "signal", signal)));
    }

    private RoutingMove receive(Route route, PlannedRun run) {
        RoutingMove move = give(set(route));
        boolean fromLine = route.kind() == Route.Kind.RECEPTION;
        if (move instanceof RoutingMove.Give
                && fromLine
                && !avoidance.admits(run, route.station(), ways.tracksOf(route).toList())) {
            return new RoutingMove.Wait(Phrase.of("wait.track-kept", "section", route.destination()));
        }
        return move;
    }

    private RoutingMove depart(Route route, PlannedRun run, Duration waited) {
        Line line = around.desk().line();
        LineEndId end = route.lineEnd().orElseThrow();
        LineTrack track = line.lineTrackOf(end).orElseThrow();
        Optional<Instant> held = decisions.heldUntil(run.id(), route.station());
        if (held.filter(around.desk().now()::isBefore).isPresent()) {
            return new RoutingMove.Wait(Phrase.of("wait.train-held"));
        }
        if (waited.compareTo(ORDER_PATIENCE) < 0) {
            Optional<PlannedRun> ahead = order.ahead(run, route.station(), track);
            if (ahead.isPresent()) {
                return new RoutingMove.Wait(Phrase.of(
                        "wait.train-first",
                        "train",
                        around.switches().numberOf(ahead.get().id())));
            }
        }
        if (track.single()) {
            Optional<Train> opposing = avoidance.opposing(track, run.startDirection());
            if (opposing.isPresent()) {
                return new RoutingMove.Wait(
                        Phrase.of("wait.train-first", "train", opposing.get().number()));
            }
            Optional<StationId> full =
                    avoidance.lacking(run, line.farEnd(end).orElseThrow().station());
            if (full.isPresent()) {
                return new RoutingMove.Wait(Phrase.of(
                        "wait.no-berth", "station", line.station(full.get()).name()));
            }
        }
        return give(new LineTaking(line, around.picture()).nextStep(end).orElse(set(route)));
    }

    RoutingMove give(Order wanted) {
        if (around.commands().underWay().stream()
                .anyMatch(command -> command.order().equals(wanted))) {
            return RoutingMove.NOT_YET;
        }
        if (!around.desk().owns(wanted.object())) {
            return new RoutingMove.Wait(Phrase.of("wait.other-area"));
        }
        return around.commands()
                .obstacleWithKind(wanted, Person.AUTOMATIC)
                .or(() -> restraints.on(wanted).map(Obstacle::other))
                .<RoutingMove>map(RoutingMove.Wait::new)
                .orElse(new RoutingMove.Give(wanted));
    }

    private static Order set(Route route) {
        return new Order(CommandType.SET_ROUTE, route.id());
    }
}
