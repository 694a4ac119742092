package dc1520.server.reminder;

import dc1520.railway.Railway;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.ControlZone;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.railway.track.Position;
import dc1520.server.indication.States;
import java.util.stream.Stream;

/** Tells which commands a reminder lock on an object forbids. Those that make things safer are never among them. */
record ReminderScope(Railway railway, States states) {

    boolean forbids(ObjectId object, Order order) {
        if (!object.station().equals(order.station())) {
            return false;
        }
        return switch (order.type()) {
            case SET_ROUTE -> uses(railway.routes().route((RouteId) order.object()), object);
            case POINT_PLUS, POINT_MINUS, AUXILIARY_POINT_PLUS, AUXILIARY_POINT_MINUS -> object.equals(order.object());
            case CALL_ON, FLEETING_ON -> admitsTo((SignalId) order.object(), object);
            case LOCAL_CONTROL_GRANT -> covers(railway.line().zone((ControlZoneId) order.object()), object);
            default -> false;
        };
    }

    /** Whether the object is this signal, or lies on the way that the points now give from it. */
    boolean admitsTo(SignalId signal, ObjectId object) {
        return signal.equals(object)
                || (object instanceof SectionId
                        && railway.routes().from(signal).stream()
                                .anyMatch(route -> route.forTrains() && mayBeLaid(route) && uses(route, object)));
    }

    /** A locked point may be run over as it lies, and a train may leave a locked track. */
    private boolean uses(Route route, ObjectId object) {
        if (object instanceof PointId point) {
            Position needed = route.lockedPoints().get(point);
            return needed != null && !states.detection(point).is(needed);
        }
        if (object instanceof SectionId section) {
            return route.sections().contains(section)
                    || (route.entersDestination() && route.destinations().contains(section));
        }
        return route.signal().equals(object);
    }

    private boolean mayBeLaid(Route route) {
        return route.points().entrySet().stream()
                .noneMatch(need ->
                        states.detection(need.getKey()).is(need.getValue().opposite()));
    }

    private static boolean covers(ControlZone zone, ObjectId object) {
        return Stream.concat(zone.points().stream(), zone.sections().stream()).anyMatch(object::equals);
    }
}
