package dc1520.server.routing;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.internal.DeadlockSearch.Position;
import dc1520.railway.plan.internal.NonStopWays;
import dc1520.railway.plan.internal.NonStopWays.Step;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.railway.route.Route;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.routing.internal.BarWording;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Keeps a train from being stopped where its consist forbids. It gets a route to such a place only when the way on is free
 * and its line tracks are taken. The rest of that way is then kept from other trains, and set at once.
 */
final class NonStopRunning {

    /** What a train would be given for one route, if other trains' kept ways and its own way on did not count. */
    @FunctionalInterface
    interface Steps {
        RoutingMove move(Step step, Duration waited);
    }

    /** Obstacles that end by themselves within moments, or that only say who gives the command. */
    private static final Set<String> PASSING = Set.of("veto.one-request", "wait.other-area", "wait.line-kept");

    private final Surroundings around;
    private final Line line;

    private final NonStopWays ways;
    private final TrackChoice choice;
    private final List<RoutedPath> paths;
    private final ConsistRules consists;
    private final Steps steps;
    private final List<Step> kept;

    /** @param kept the steps that are kept for other trains */
    NonStopRunning(
            Surroundings around,
            RunRoutes routes,
            List<RoutedPath> paths,
            List<Step> kept,
            ConsistRules consists,
            Steps steps) {
        this.around = around;
        this.line = around.desk().line();

        this.ways = new NonStopWays(routes);
        this.choice = new TrackChoice(around, routes);
        this.paths = paths;
        this.kept = kept;
        this.consists = consists;
        this.steps = steps;
    }

    /** Whether a train's routes end at a place where it may not wait. */
    boolean committed(RoutedPath path) {
        return place(path).flatMap(this::barAt).isPresent();
    }

    /** The move for a route, with the way beyond it counted in. It may be a step that takes a line track further on. */
    RoutingMove move(Step step, Duration waited) {
        RoutingMove own =
                keptFrom(step).<RoutingMove>map(RoutingMove.Wait::new).orElseGet(() -> steps.move(step, waited));
        if (own instanceof RoutingMove.Wait) {
            return own;
        }
        Optional<Position> next = ways.after(step);
        Optional<Phrase> limit = next.flatMap(this::barAt)
                .map(bar -> Phrase.of(
                                "wait.not-there",
                                "place",
                                line.station(next.orElseThrow().call().station())
                                        .name())
                        .with("bar", BarWording.of(bar)));
        if (limit.isPresent()) {
            return through(step, own, limit.get(), waited);
        }
        return consists.passengersBeside(step.call(), step.route(), waited)
                .map(train -> Phrase.of("wait.passengers-beside", "passenger", train.number()))
                .map(beside -> step.call().planned().stop() || next.isEmpty()
                        ? new RoutingMove.Wait(beside)
                        : through(step, own, beside, waited))
                .orElse(own);
    }

    /** @param limit why the train must not wait where the step leaves it */
    private RoutingMove through(Step step, RoutingMove own, Phrase limit, Duration waited) {
        NonStopWays.Way<Obstacle> rest = ways.from(ways.after(step).orElseThrow(), new Ahead(waited));
        Optional<Obstacle> obstacle = lineNotClear(step).or(rest::obstacle);
        if (obstacle.isPresent()) {
            return new RoutingMove.Wait(new Obstacle(
                    obstacle.get().kind(), limit.with("cause", obstacle.get().text())));
        }
        return rest.steps().stream()
                .filter(later -> own.equals(RoutingMove.set(step.route())) && !standsReady(later))
                .map(later -> steps.move(later, waited))
                .filter(move ->
                        !(move instanceof RoutingMove.Give give && give.order().type() == CommandType.SET_ROUTE))
                .findFirst()
                .orElse(own);
    }

    /** The rest of each committed train's way. One that is not free is not kept, since the trains in it may have to move first. */
    List<Step> waysToKeep() {
        return paths.stream()
                .filter(path -> committed(path) && !path.following())
                .filter(path -> around.desk().owns(path.station()) || path.distance() > 0)
                .flatMap(path -> place(path).stream())
                .filter(place -> !NextMove.beforeDeparture(
                        place.call().planned(), around.desk().now()))
                .flatMap(place -> ways.from(place, new Kept()).steps().stream())
                .toList();
    }

    /** Names the train for which a line track is kept. */
    Optional<Phrase> keptFrom(LineTrack track) {
        return keptFrom(other -> lineTrack(other).equals(Optional.of(track)));
    }

    private Optional<Phrase> keptFrom(Step step) {
        Route route = step.route();
        return keptFrom(other -> around.desk().railway().routes().hostile(route, other)
                        || !Collections.disjoint(route.destinations(), other.destinations()))
                .or(() -> lineTrack(route).flatMap(this::keptFrom));
    }

    private Optional<Phrase> keptFrom(Predicate<Route> conflicts) {
        return kept.stream()
                .filter(step -> conflicts.test(step.route()))
                .findFirst()
                .map(step -> Phrase.of(
                        "wait.way-kept",
                        "train",
                        around.switches().numberOf(step.call().run().id())));
    }

    private Optional<TrackLimits.Bar> barAt(Position place) {
        return ways.barAt(place).filter(any -> around.desk().applies(RuleChange.ROUTING_OBEYS_THE_CONSIST));
    }

    private Optional<Position> place(RoutedPath path) {
        return path.onPlan(line).flatMap(call -> path.limit().map(signal -> new Position(call, signal)));
    }

    /** Names a train that is in the blocks that a departure needs, or that will be. */
    private Optional<Obstacle> lineNotClear(Step step) {
        LineTrack track = lineTrack(step.route()).orElse(null);
        if (track == null) {
            return Optional.empty();
        }
        boolean whole = ways.after(step).flatMap(this::barAt).isPresent();
        List<SectionId> needed = ways.blocksNeeded(step);
        return paths.stream()
                .filter(path -> !step.call().of(path.train().run()))
                .filter(path -> !Collections.disjoint(path.train().sections(), needed)
                        || (whole
                                && path.line()
                                        .filter(on -> on.track().equals(track))
                                        .isPresent()))
                .findFirst()
                .map(path -> Obstacle.locking(
                        Phrase.of("wait.train-first", "train", path.train().number())));
    }

    private boolean standsReady(Step step) {
        return around.readyOrAsked(step.route().signal()).equals(Optional.of(step.route()));
    }

    private Optional<LineTrack> lineTrack(Route route) {
        return route.lineEnd()
                .filter(any -> route.kind() == Route.Kind.DEPARTURE)
                .flatMap(line::lineTrackOf);
    }

    /** What the interlocking would hold against a route once its line track is taken. */
    private Optional<Obstacle> inTheField(Route route) {
        return around.commands()
                .obstacleWithKind(new Order(CommandType.SET_ROUTE, route.id()), Person.AUTOMATIC)
                .filter(obstacle -> around.desk().owns(route.id()) && !LineTaking.cures(obstacle.text()));
    }

    /** The way that a train has yet to be let onto. It ends where a person or another area sets the routes. */
    private class Ahead implements NonStopWays.Setter<Obstacle> {

        private final Duration waited;

        Ahead(Duration waited) {
            this.waited = waited;
        }

        @Override
        public Optional<List<Route>> routesFrom(Position place) {
            StationId station = place.call().station();
            boolean routed = around.desk().owns(station)
                    && line.reports(station)
                    && around.switches().at(station, place.call().run().id()) != RoutingMode.OFF;
            return routed ? Optional.of(choices(place)) : Optional.empty();
        }

        @Override
        public Optional<Obstacle> against(Step step) {
            if (standsReady(step)) {
                return lineNotClear(step);
            }
            return keptFrom(step).map(Obstacle::other).or(() -> inTheWay(step));
        }

        @Override
        public Obstacle noRouteFrom(Position place) {
            return Obstacle.other(Phrase.of("wait.no-way", "signal", place.signal()));
        }

        final List<Route> choices(Position place) {
            List<Route> ranked = choice.ranked(place.signal(), place.call());
            return around.readyOrAsked(place.signal())
                    .filter(ranked::contains)
                    .map(List::of)
                    .orElse(ranked);
        }

        final Optional<Obstacle> inTheWay(Step step) {
            return steps.move(step, waited) instanceof RoutingMove.Wait wait
                    ? Optional.of(wait.obstacle())
                    : inTheField(step.route()).or(() -> lineNotClear(step));
        }
    }

    /** The way that a train is on. A neighbour's station counts too, as that area is about to set its routes. */
    private final class Kept extends Ahead {

        Kept() {
            super(NextMove.ORDER_PATIENCE);
        }

        @Override
        public Optional<List<Route>> routesFrom(Position place) {
            StationId station = place.call().station();
            return !around.desk().owns(station) && around.desk().watched().contains(station) && line.reports(station)
                    ? Optional.of(choices(place))
                    : super.routesFrom(place);
        }

        @Override
        public Optional<Obstacle> against(Step step) {
            return standsReady(step)
                    ? Optional.empty()
                    : inTheWay(step)
                            .filter(obstacle ->
                                    !PASSING.contains(obstacle.text().code()));
        }
    }
}
