package dc1520.server.stacking;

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
import java.util.Optional;

/**
 * Finds the command that a stacked route needs next, and what stands in its way. Nobody is watching when it is given,
 * so the conditions are stricter than for a person's command.
 */
record StackedRouteReadiness(Desk desk, Picture picture, LockedRoutes locked, Commands commands) {

    /** The route itself or, when only the line is not ready for it, the step that makes it so. */
    Order next(Route route, Person author) {
        Order set = new Order(CommandType.SET_ROUTE, route.id());
        if (commands.obstacle(set, author).filter(LineTaking::cures).isEmpty()) {
            return set;
        }
        return route.lineEnd()
                .flatMap(new LineTaking(desk.line(), picture)::nextStep)
                .filter(step -> desk.owns(step.object()))
                .filter(step -> author.role().dispatches() || step.station().equals(route.station()))
                .orElse(set);
    }

    Optional<Phrase> obstacle(Route route, Order next, Person author) {
        return commands.obstacle(next, author).or(() -> stillLocked(route)).or(() -> unknown(route));
    }

    /** Two routes are hostile at one station, or as departures toward each other onto one line track. */
    boolean hostile(Route one, Route other) {
        boolean facing = one.kind() == Route.Kind.DEPARTURE
                && other.kind() == Route.Kind.DEPARTURE
                && one.lineEnd().flatMap(desk.line()::farEnd).equals(other.lineEnd());
        return facing || desk.railway().routes().hostile(one, other);
    }

    /** A signal that has gone to stop over a locked route must not clear again by itself. */
    private Optional<Phrase> stillLocked(Route route) {
        return locked.readyAt(route.signal()).map(ready -> Phrase.of("veto.route-set", "route", ready.id()));
    }

    private Optional<Phrase> unknown(Route route) {
        return Phrase.of("veto.unknown", "object", route.destination())
                .when(route.entersDestination()
                        && !picture.of(route.destination()).known());
    }
}
