package dc1520.field.train;

import dc1520.field.internal.RouteGraph;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.NonStopWays;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/**
 * Works the unequipped stations: sets routes by the plan, and works the block. The officers know where every train is
 * and which routes are set, as they could find out by telephone. They keep no state of their own.
 */
final class DutyOfficers {
    private static final long CLEARING_UP_INTERVAL = 120_000;

    /** When trains have waited this long at both ends, the line is offered to each in turn, for this long. */
    private static final Duration TURN = Duration.ofMinutes(2);

    private final RailState rails;
    private final OfficerPanel panel;
    private final RunRoutes routes;
    private final RouteGraph graph;
    private final Supplier<TrafficSituation> situations;
    private final List<Booking> waiting;
    private final List<Station> stations;

    /** The ends of semi-automatic block at which the centre's trains need an officer's consent. */
    private final List<LineEndId> towardCentre;

    /** The list of waiting runs is a live view. */
    DutyOfficers(
            OfficerPanel panel,
            RunRoutes routes,
            RouteGraph graph,
            Supplier<TrafficSituation> situations,
            List<Booking> waiting) {
        this.rails = panel.rails();
        this.panel = panel;
        this.routes = routes;
        this.graph = graph;
        this.situations = situations;
        this.waiting = waiting;
        stations = rails.line().stations().stream()
                .filter(station -> !station.equipped())
                .toList();
        towardCentre = stations.stream()
                .flatMap(station -> station.ends().stream())
                .map(LineEnd::id)
                .filter(end -> panel.semiAutomatic(end)
                        && rails.line()
                                .farEnd(end)
                                .filter(far -> !panel.worked(far))
                                .isPresent())
                .toList();
    }

    void work() {
        if (stations.isEmpty()) {
            return;
        }
        stations.forEach(panel::giveArrivals);
        TrafficSituation situation = situations.get();
        Set<Route> awaited = new LinkedHashSet<>();
        situation.trains().forEach(train -> awaited.addAll(train.routes()));
        awaited.stream()
                .filter(route -> panel.worked(route.id())
                        && !rails.aspect(rails.line().signal(route.signal())).openForTrains())
                .forEach(route -> panel.give(CommandType.SET_ROUTE, route.id()));
        if (rails.now().toEpochMilli() % CLEARING_UP_INTERVAL == 0) {
            stations.forEach(station -> panel.clearUp(station, awaited));
        }
        Set<RunId> served = new HashSet<>();
        while (setOneRoute(situation, served)) {
            situation = situations.get();
        }
        for (LineEndId end : towardCentre) {
            if (consents(end, situation)) {
                panel.consent(end);
            } else if (rails.shows(end, Flag.CONSENT_GIVEN)) {
                panel.give(CommandType.CONSENT_WITHDRAW, end);
            }
        }
    }

    /** Each route changes what the other trains may do, so the traffic is read afresh after it. */
    private boolean setOneRoute(TrafficSituation situation, Set<RunId> served) {
        RouteDecisions decisions = decisions(situation);
        NonStopOrders nonStop = new NonStopOrders(panel, routes, situation, decisions);
        for (RoutedTrain train : foremost(situation)) {
            if (train.limit().filter(signal -> panel.worked(signal.id())).isPresent() && served.add(train.run())) {
                boolean committed = nonStop.committed(train);
                for (Route route : decisions.wanted(train, committed)) {
                    if ((committed || consentedByCentre(route) || decisions.inTurn(train, route))
                            && decisions.safe(train, route)
                            && !nonStop.keptFrom(train, route)
                            && nonStop.after(train, route)
                                    .filter(steps -> takeLines(train, steps))
                                    .isPresent()
                            && set(route)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean set(Route route) {
        return takeLine(route) && panel.give(CommandType.SET_ROUTE, route.id());
    }

    /** The centre gives its consent only for a train that is coming to the station, so an earlier one is not waited for. */
    private boolean takeLines(RoutedTrain train, List<NonStopWays.Step> steps) {
        return steps.stream()
                .filter(step -> !towardCentre.contains(step.route().end())
                        || train.call().equals(Optional.of(step.call())))
                .allMatch(step -> takeLine(step.route()));
    }

    private boolean takeLine(Route route) {
        return !(route.end() instanceof LineEndId end) || panel.takeLine(end);
    }

    /** The centre's consent settles whose turn it is. */
    private boolean consentedByCentre(Route route) {
        return route.end() instanceof LineEndId end
                && towardCentre.contains(end)
                && rails.shows(end, Flag.CONSENT_RECEIVED);
    }

    /** Consent stands only while it is safe. It keeps the centre from giving its own, so it is not left standing unused. */
    private boolean consents(LineEndId end, TrafficSituation situation) {
        RouteDecisions decisions = decisions(situation);
        LineEndId far = rails.line().farEnd(end).orElseThrow();
        Optional<RoutedTrain> own = readyToLeave(end, situation, decisions::safe);
        Optional<RoutedTrain> theirs = readyToLeave(far, situation, decisions::safe);
        if (theirs.isEmpty()) {
            return false;
        }
        Instant now = rails.now();
        if (theirs.get().waited(now).compareTo(TURN) >= 0) {
            return own.isEmpty() || now.getEpochSecond() / TURN.toSeconds() % 2 == 0;
        }
        return readyToLeave(far, situation, decisions::inTurn).isPresent()
                && own.filter(train -> due(train).isBefore(due(theirs.get()))).isEmpty();
    }

    private Optional<RoutedTrain> readyToLeave(
            LineEndId end, TrafficSituation situation, BiPredicate<RoutedTrain, Route> allowed) {
        RouteDecisions decisions = decisions(situation);
        NonStopOrders nonStop = new NonStopOrders(panel, routes, situation, decisions);
        return foremost(situation).stream()
                .filter(train -> train.limit()
                        .filter(signal -> nearEnd(signal.id().station(), end))
                        .isPresent())
                .filter(train -> decisions.wanted(train, nonStop.committed(train)).stream()
                        .anyMatch(route -> (route.end().equals(end) || leadsOnTo(end, nonStop.after(train, route)))
                                && allowed.test(train, route)
                                && !nonStop.keptFrom(train, route)))
                .findFirst();
    }

    /** A train that may not wait outside a station needs its consent while it is still at the one before. */
    private boolean nearEnd(StationId station, LineEndId end) {
        return station.equals(end.station())
                || rails.line().neighbours(end.station()).contains(station);
    }

    private static boolean leadsOnTo(LineEndId end, Optional<List<NonStopWays.Step>> way) {
        return way.stream()
                .flatMap(List::stream)
                .anyMatch(step -> step.route().end().equals(end));
    }

    /** The first train in the queue for each signal, in the order of the timetable. */
    private static List<RoutedTrain> foremost(TrafficSituation situation) {
        Set<Signal> taken = new HashSet<>();
        List<RoutedTrain> trains = new ArrayList<>(situation.trains());
        trains.removeIf(train -> train.limit().filter(taken::add).isEmpty());
        trains.sort(Comparator.comparing(DutyOfficers::due)
                .thenComparing(train -> train.run().text()));
        return trains;
    }

    private static Instant due(RoutedTrain train) {
        return train.call().map(RunCall::time).orElse(Instant.MAX);
    }

    private RouteDecisions decisions(TrafficSituation situation) {
        return new RouteDecisions(routes, graph, situation, waiting, rails.now());
    }
}
