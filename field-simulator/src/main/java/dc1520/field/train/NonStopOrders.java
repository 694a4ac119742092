package dc1520.field.train;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.plan.internal.DeadlockSearch.Position;
import dc1520.railway.plan.internal.NonStopWays;
import dc1520.railway.plan.internal.NonStopWays.Step;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Tells duty officers, for the traffic of one moment, which routes a train needs together so that it is not stopped where
 * its consist forbids.
 */
final class NonStopOrders {

    private final OfficerPanel panel;
    private final Line line;
    private final RunRoutes routes;
    private final NonStopWays ways;
    private final TrafficSituation situation;
    private final RouteDecisions decisions;

    NonStopOrders(OfficerPanel panel, RunRoutes routes, TrafficSituation situation, RouteDecisions decisions) {
        this.panel = panel;
        this.line = routes.line();
        this.routes = routes;
        this.ways = new NonStopWays(routes);
        this.situation = situation;
        this.decisions = decisions;
    }

    /** Whether a train's routes end at a place where it may not wait. */
    boolean committed(RoutedTrain train) {
        return train.position().flatMap(ways::barAt).isPresent();
    }

    /** The steps that must be free after a route, if they are. The way ends where the other side of a border sets them. */
    Optional<List<Step>> after(RoutedTrain train, Route route) {
        Optional<Step> first = train.call().map(call -> new Step(call, route));
        Optional<Position> next =
                first.flatMap(ways::after).filter(place -> ways.barAt(place).isPresent());
        if (next.isEmpty()) {
            return Optional.of(List.of());
        }
        NonStopWays.Way<SignalId> way = ways.from(next.get(), new Free(train, panel.worked(route.id())));
        return Optional.of(way.steps()).filter(any -> way.obstacle().isEmpty() && lineClear(first.orElseThrow()));
    }

    /** Whether a route would take any of the free way of a train that is committed. */
    boolean keptFrom(RoutedTrain train, Route route) {
        return !committed(train)
                && situation.trains().stream()
                        .filter(other -> committed(other)
                                && other.call()
                                        .filter(call -> !call.planned().stop())
                                        .isPresent())
                        .flatMap(other -> other.position().stream()
                                .flatMap(place ->
                                        ways
                                                .from(place, new Free(other, panel.worked(place.signal())))
                                                .steps()
                                                .stream()))
                        .anyMatch(step -> conflict(step.route(), route));
    }

    private boolean conflict(Route one, Route other) {
        return !Collections.disjoint(one.sections(), other.sections())
                || !Collections.disjoint(one.destinations(), other.destinations())
                || (lineTrack(one).isPresent() && lineTrack(one).equals(lineTrack(other)));
    }

    private Optional<LineTrack> lineTrack(Route route) {
        return route.end() instanceof LineEndId end ? line.lineTrackOf(end) : Optional.empty();
    }

    /** Whether no train is in the blocks that a departure needs, and none has its route onto a line that takes only one. */
    private boolean lineClear(Step step) {
        boolean taken = step.route().end() instanceof LineEndId end
                && panel.semiAutomatic(end)
                && panel.rails().shows(end, Flag.LINE_BUSY);
        return !taken && ways.blocksNeeded(step).stream().allMatch(panel.rails()::empty);
    }

    private final class Free implements NonStopWays.Setter<SignalId> {

        private final RoutedTrain train;
        private final boolean byOfficers;

        Free(RoutedTrain train, boolean byOfficers) {
            this.train = train;
            this.byOfficers = byOfficers;
        }

        @Override
        public Optional<List<Route>> routesFrom(Position place) {
            return Optional.of(place)
                    .filter(any -> panel.worked(place.signal()) == byOfficers)
                    .map(any -> decisions.ranked(routes.usable(place.signal(), place.call()), place.call()));
        }

        @Override
        public Optional<SignalId> against(Step step) {
            boolean free =
                    panel.free(step.route()) && lineClear(step) && decisions.safe(train, step.call(), step.route());
            return free ? Optional.empty() : Optional.of(step.route().signal());
        }

        @Override
        public SignalId noRouteFrom(Position place) {
            return place.signal();
        }
    }
}
