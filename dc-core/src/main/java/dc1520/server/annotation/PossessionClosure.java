package dc1520.server.annotation;

import dc1520.railway.Railway;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.server.indication.LockedRoutes;
import java.util.List;

/**
 * Tells what a possession bars: every route into its tracks, and fleeting, which would set such a route again unasked.
 * A train may still leave them. The call-on signal, which takes two people, stays as the way to let a works train in.
 */
record PossessionClosure(Railway railway, List<SectionId> closed) {
    static PossessionClosure of(Railway railway, Mark possession) {
        return new PossessionClosure(railway, possession.place().sections(railway.line()));
    }

    boolean bars(Route route) {
        return (route.entersDestination() && route.destinations().stream().anyMatch(closed::contains))
                || route.sections().stream().anyMatch(closed::contains)
                || (route.kind() == Route.Kind.DEPARTURE
                        && route.lineEnd().flatMap(railway.line()::lineTrackOf).stream()
                                .flatMap(track -> track.blocks().stream())
                                .anyMatch(closed::contains));
    }

    boolean bars(Order order, LockedRoutes locked) {
        if (order.type() == CommandType.SET_ROUTE && order.object() instanceof RouteId route) {
            return bars(railway.routes().route(route));
        }
        return order.type() == CommandType.FLEETING_ON
                && locked.at(order.object().station()).stream()
                        .map(locked::route)
                        .anyMatch(route -> route.signal().equals(order.object()) && bars(route));
    }
}
