package dc1520.server.through;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Line;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.server.command.Commands;
import dc1520.server.core.Desk;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.Picture;
import dc1520.server.routing.LineTaking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds and checks the way of a through route, for one person at one moment. */
final class ThroughRouteFinder {
    /** The right track comes before all else, then the fewest line sections, then a way that is free, then a straight one. */
    private static final long WRONG_TRACK = 1_000_000;

    private static final long SECTION = 10_000;
    private static final long OBSTACLE = 1_000;
    private static final long DIVERGING = 2;

    /** @param choices the place of each route among those of its signal, which settles a tie */
    private record Chain(List<Route> routes, long cost, int[] choices) {}

    private final Desk desk;
    private final Picture picture;
    private final LockedRoutes locked;
    private final Commands commands;
    private final Person person;

    ThroughRouteFinder(Desk desk, Picture picture, LockedRoutes locked, Commands commands, Person person) {
        this.desk = desk;
        this.picture = picture;
        this.locked = locked;
        this.commands = commands;
        this.person = person;
    }

    /** The best way from a signal to a track, a line end or a signal, within the area. */
    Optional<Survey> find(SignalId from, ObjectId to) {
        return best(from, to).map(chain -> survey(chain.routes()));
    }

    /** Empty unless these are train routes of the area, each starting where the one before it ends. */
    Optional<Survey> check(List<RouteId> ids) {
        List<Route> routes = ids.stream()
                .filter(desk::owns)
                .flatMap(id -> desk.railway().routes().find(id).stream())
                .filter(Route::forTrains)
                .toList();
        boolean joined = IntStream.range(1, routes.size())
                .allMatch(i -> signalAfter(routes.get(i - 1))
                        .equals(Optional.of(routes.get(i).signal())));
        return joined && !ids.isEmpty() && routes.size() == ids.size() ? Optional.of(survey(routes)) : Optional.empty();
    }

    /** Whether the field shows what this step asks for. */
    boolean done(Order order) {
        if (order.object() instanceof RouteId id) {
            Route route = desk.railway().routes().route(id);
            return locked.readyAt(route.signal()).equals(Optional.of(route))
                    && picture.aspect(route.signal()).open();
        }
        return commands.obstacle(order, person).equals(Optional.of(Phrase.of("veto.already-so")));
    }

    /** Goes on from the cheapest chain so far. A ring may lead back to a signal, which is then passed over. */
    private Optional<Chain> best(SignalId from, ObjectId to) {
        Queue<Chain> open = new PriorityQueue<>(
                Comparator.comparingLong(Chain::cost).thenComparing(Chain::choices, Arrays::compare));
        Set<SignalId> passed = new HashSet<>(Set.of(from));
        extend(new Chain(List.of(), 0, new int[0]), from, open);
        while (!open.isEmpty()) {
            Chain chain = open.remove();
            Route last = chain.routes().get(chain.routes().size() - 1);
            Optional<SignalId> next = signalAfter(last);
            if (last.end().equals(to) || next.filter(to::equals).isPresent()) {
                return Optional.of(chain);
            }
            next.filter(passed::add).ifPresent(signal -> extend(chain, signal, open));
        }
        return Optional.empty();
    }

    private void extend(Chain chain, SignalId signal, Queue<Chain> open) {
        List<Route> routes = desk.railway().routes().from(signal);
        for (int choice = 0; choice < routes.size(); choice++) {
            Route route = routes.get(choice);
            if (route.forTrains() && desk.owns(route.id()) && desk.line().reports(route.station())) {
                open.add(new Chain(
                        Stream.concat(chain.routes().stream(), Stream.of(route)).toList(),
                        chain.cost() + cost(route),
                        IntStream.concat(IntStream.of(chain.choices()), IntStream.of(choice))
                                .toArray()));
            }
        }
    }

    private long cost(Route route) {
        return (route.wrongTrack() ? WRONG_TRACK : 0)
                + (survey(List.of(route)).obstacle().isPresent() ? OBSTACLE : 0)
                + (route.kind() == Route.Kind.DEPARTURE ? SECTION : 0)
                + (route.diverging().isPresent() ? DIVERGING : 0)
                + (route.variant() ? 1 : 0);
    }

    private Optional<SignalId> signalAfter(Route route) {
        Line line = desk.line();
        return route.kind() == Route.Kind.DEPARTURE
                ? route.lineEnd()
                        .flatMap(line::farEnd)
                        .flatMap(far -> line.end(far).entry())
                : route.nextSignal();
    }

    private Survey survey(List<Route> routes) {
        List<Survey.Step> steps = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            Order set = new Order(CommandType.SET_ROUTE, route.id());
            if (done(set)) {
                steps.add(new Survey.Step(set, true, Optional.empty(), route.wrongTrack()));
                continue;
            }
            List<Order> taking = route.kind() == Route.Kind.DEPARTURE
                    ? new LineTaking(desk.line(), picture).steps(route.lineEnd().orElseThrow())
                    : List.of();
            taking.forEach(order -> steps.add(new Survey.Step(order, false, obstacle(order))));
            List<Route> before = routes.subList(0, i);
            steps.add(new Survey.Step(
                    set,
                    false,
                    obstacle(set)
                            .filter(obstacle -> taking.isEmpty() || !LineTaking.cures(obstacle))
                            .or(() -> hostileAmong(before, route)),
                    route.wrongTrack()));
        }
        return new Survey(routes.stream().map(Route::id).toList(), steps);
    }

    private Optional<Phrase> hostileAmong(List<Route> others, Route route) {
        return others.stream()
                .filter(other -> desk.railway().routes().hostile(route, other))
                .findFirst()
                .map(other -> Phrase.of("veto.hostile-route", "route", other.id()));
    }

    private Optional<Phrase> obstacle(Order order) {
        return desk.owns(order.object()) ? commands.obstacle(order, person) : Optional.of(Phrase.of("veto.other-area"));
    }
}
