package dc1520.field.signalling;

import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.route.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The routes of a station that are being set or are still locked, oldest first. Sections and points keep no lock of
 * their own: they are locked while a route here claims them, so releasing one route can never free part of another.
 */
final class SetRoutes {
    private final Interlocking station;
    private final List<RouteSetting> routes = new ArrayList<>();

    SetRoutes(Interlocking station) {
        this.station = station;
    }

    List<RouteSetting> all() {
        return Collections.unmodifiableList(routes);
    }

    boolean any(Predicate<RouteSetting> test) {
        return newest(test).isPresent();
    }

    Optional<RouteSetting> locking(SectionId section) {
        return newest(route -> route.locked() && route.claims().section(section));
    }

    boolean onto(SectionId section) {
        return any(route -> route.claims().leadsInto(section) || route.claims().section(section));
    }

    /** The route that a signal governs: the last one asked for from it that still has a section. */
    Optional<RouteSetting> from(SignalId signal) {
        return newest(
                route -> route.plan().signal().equals(signal) && route.locking().holdsAny());
    }

    /** Sets a route, or clears the signal again over one that is still locked and unused. */
    ConditionCheck request(Route plan) {
        Optional<RouteSetting> standing = from(plan.signal())
                .filter(route -> route.plan().equals(plan) && route.locking().unused());
        if (standing.isPresent()) {
            return standing.get().askToClear();
        }
        RouteSetting route = new RouteSetting(station, plan);
        return route.conditions().toRequest().unlessRefused(() -> {
            routes.add(route);
            route.beginSetting();
        });
    }

    /** Lights the call-on over the signal's locked route, or else locks the route that the points lie for. */
    ConditionCheck callOn(SignalId signal) {
        Optional<RouteSetting> standing = from(signal)
                .filter(route -> route.plan().forTrains()
                        && route.locked()
                        && route.locking().whole());
        if (standing.isPresent()) {
            return standing.get().conditions().toCallOn().ifPassed(standing.get()::lightCallOn);
        }
        return station.equipment().railway().routes().from(signal).stream()
                .filter(Route::forTrains)
                .map(plan -> new RouteSetting(station, plan))
                .filter(route -> route.devices().laid())
                .findFirst()
                .map(route -> route.conditions().toCallOn().ifPassed(() -> {
                    routes.add(route);
                    route.lightCallOn();
                }))
                .orElseGet(ConditionCheck::inapplicable);
    }

    RouteSetting restore(RouteId id) {
        RouteSetting route =
                new RouteSetting(station, station.equipment().railway().routes().route(id));
        routes.add(route);
        return route;
    }

    void noteOccupied(TrackCircuit circuit) {
        routes.forEach(route -> route.noteOccupied(circuit));
    }

    void update() {
        routes.forEach(RouteSetting::update);
        routes.removeIf(RouteSetting::finished);
    }

    private Optional<RouteSetting> newest(Predicate<RouteSetting> test) {
        for (int i = routes.size() - 1; i >= 0; i--) {
            if (test.test(routes.get(i))) {
                return Optional.of(routes.get(i));
            }
        }
        return Optional.empty();
    }
}
