package dc1520.server.routing;

import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Phrase;

/** What automatic routing does next for one train. */
sealed interface RoutingMove {
    RoutingMove NOT_YET = new NotYet();

    static RoutingMove set(Route route) {
        return new Give(new Order(CommandType.SET_ROUTE, route.id()));
    }

    /** The train has all that it needs for now. */
    record NotYet() implements RoutingMove {}

    record Give(Order order) implements RoutingMove {}

    record Wait(Obstacle obstacle) implements RoutingMove {
        Wait(Phrase cause) {
            this(Obstacle.other(cause));
        }
    }
}
