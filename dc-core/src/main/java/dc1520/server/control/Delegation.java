package dc1520.server.control;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.ControlZone;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.server.command.Commands;
import dc1520.server.core.Phrase;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.States;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decides who may command what at a station under the dispatcher when some of its zones are delegated. The duty officer
 * has their points and sections, and the shunting routes over those points. A signal goes with the route that is set
 * from it.
 */
record Delegation(Railway railway, States states, LockedRoutes locked, Commands commands) {

    Optional<Phrase> against(Order order, Party party, List<ControlZone> zones) {
        Optional<ControlZone> zone = zoneOf(order.object(), zones);
        if (party == Party.CENTRE && zone.isPresent()) {
            return zone.map(Delegation::delegated);
        }
        if (party == Party.STATION && zone.isEmpty()) {
            return Optional.of(Phrase.of("veto.dispatcher-control"));
        }
        if (order.object() instanceof RouteId id) {
            Route route = railway.routes().route(id);
            return party == Party.CENTRE ? needsZone(route, zones) : needsDispatcher(route, zones);
        }
        return Optional.empty();
    }

    /** A zone changes hands only while neither party has anything going on in it. */
    Optional<Phrase> inUse(ControlZone zone) {
        Optional<ObjectId> busy = Stream.concat(
                        routesAt(zone.id().station())
                                .filter(route -> runsOver(route, zone))
                                .<ObjectId>map(Route::id),
                        commands.underWay().stream()
                                .map(command -> command.order().object())
                                .filter(object -> holds(zone, object)))
                .findFirst();
        return busy.map(object -> Phrase.of("control.zone-in-use", "zone", zone.id(), "object", object));
    }

    private Optional<ControlZone> zoneOf(ObjectId object, List<ControlZone> zones) {
        return zones.stream().filter(zone -> holds(zone, object)).findFirst();
    }

    private boolean holds(ControlZone zone, ObjectId object) {
        if (object instanceof RouteId id) {
            Route route = railway.routes().route(id);
            return !route.forTrains() && runsOver(route, zone);
        }
        if (object instanceof SignalId) {
            return routesAt(zone.id().station())
                    .anyMatch(route -> route.signal().equals(object) && holds(zone, route.id()));
        }
        return Stream.of(List.of(zone.id()), zone.points(), zone.sections())
                .anyMatch(objects -> objects.stream().anyMatch(object::equals));
    }

    /** The dispatcher's routes stay out of the zone, and may rely on its points only as they lie. */
    private Optional<Phrase> needsZone(Route route, List<ControlZone> zones) {
        return zones.stream()
                .filter(zone -> runsOver(route, zone) || toMove(route).anyMatch(zone.points()::contains))
                .findFirst()
                .map(Delegation::delegated);
    }

    private Optional<Phrase> needsDispatcher(Route route, List<ControlZone> zones) {
        return toMove(route)
                .filter(point -> zoneOf(point, zones).isEmpty())
                .findFirst()
                .map(point -> Phrase.of("veto.dispatchers-point", "point", point));
    }

    private Stream<PointId> toMove(Route route) {
        return route.lockedPoints().entrySet().stream()
                .filter(need -> !states.detection(need.getKey()).is(need.getValue()))
                .map(Map.Entry::getKey);
    }

    private Stream<Route> routesAt(StationId station) {
        return Stream.concat(locked.at(station).stream().map(locked::route), commands.routesUnderWay(station).stream());
    }

    private static boolean runsOver(Route route, ControlZone zone) {
        return zone.points().stream().anyMatch(route.points()::containsKey);
    }

    private static Phrase delegated(ControlZone zone) {
        return Phrase.of("veto.delegated", "zone", zone.id());
    }
}
