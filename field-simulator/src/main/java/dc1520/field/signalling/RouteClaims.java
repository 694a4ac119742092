package dc1520.field.signalling;

import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.ControlZone;
import dc1520.railway.line.Crossing;
import dc1520.railway.line.Fouling;
import dc1520.railway.track.Position;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Tells which sections, points, flanks and crossings a route holds at present. It claims everything while it is set,
 * and less as it is released.
 */
final class RouteClaims {
    private final RouteSetting route;
    private final RouteLocking locking;

    RouteClaims(RouteSetting route, RouteLocking locking) {
        this.route = route;
        this.locking = locking;
    }

    boolean section(SectionId section) {
        int index = route.plan().sections().indexOf(section);
        return index >= 0 && locking.holds(index);
    }

    boolean anySection(List<SectionId> sections) {
        return !RouteDevices.all(sections, section -> !section(section));
    }

    boolean leadsInto(SectionId section) {
        return locking.holdsAny()
                && route.plan().entersDestination()
                && route.plan().destinations().contains(section);
    }

    /** A running point is free once its section is released; a flank point, once all that it protects is. */
    boolean point(PointId point) {
        if (route.plan().points().containsKey(point)) {
            return holdsSectionOf(point) || (locking.holdsAny() && !runsThroughSectionOf(point));
        }
        if (!route.plan().guards().containsKey(point)) {
            return false;
        }
        if (route.started(DeviceTimer.OVERLAP)) {
            return !Collections.disjoint(sectionsOf(point), route.plan().overlap());
        }
        return holdsSectionOf(point)
                || stillPasses(
                        fouling -> fouling.guard()
                                .filter(guard -> guard.point().equals(point))
                                .isPresent(),
                        !runsThroughSectionOf(point));
    }

    boolean pointAgainst(PointId point, Position position) {
        Position needed =
                route.plan().points().getOrDefault(point, route.plan().guards().get(point));
        return needed == position.opposite() && point(point);
    }

    /** The sections beside the route that must stay empty. */
    List<SectionId> fouling() {
        return route.plan().fouling().stream()
                .filter(section -> stillPasses(fouling -> fouling.section().equals(Optional.of(section)), true))
                .toList();
    }

    List<SectionId> overlap() {
        return route.finished() ? List.of() : route.plan().overlap();
    }

    /** Whether it has still to cross the road. */
    boolean crossing(Crossing crossing) {
        return route.plan().crossings().contains(crossing.id())
                && (anySection(crossing.sections())
                        || (locking.holdsAny()
                                && Collections.disjoint(
                                        crossing.sections(), route.plan().sections())));
    }

    boolean touches(ControlZone zone) {
        return anySection(zone.sections())
                || zone.sections().stream().anyMatch(this::leadsInto)
                || !Collections.disjoint(zone.sections(), fouling())
                || !Collections.disjoint(zone.sections(), overlap());
    }

    /**
     * Whether the movement has yet to pass such a fouling joint. A train keeps its flanks to the end. A shunting
     * movement gives them up as it goes, for it may have to reverse over them.
     *
     * @param ifNone the answer where the plan states no such joint
     */
    private boolean stillPasses(Predicate<Fouling> joint, boolean ifNone) {
        if (!locking.holdsAny() || route.plan().forTrains()) {
            return locking.holdsAny();
        }
        List<Fouling> joints = route.station.plan().foulings().stream()
                .filter(fouling -> route.plan().points().get(fouling.point()) == fouling.position())
                .filter(joint)
                .toList();
        return joints.isEmpty() ? ifNone : joints.stream().anyMatch(fouling -> holdsSectionOf(fouling.point()));
    }

    private boolean holdsSectionOf(PointId point) {
        return anySection(sectionsOf(point));
    }

    private boolean runsThroughSectionOf(PointId point) {
        return !Collections.disjoint(sectionsOf(point), route.plan().sections());
    }

    private List<SectionId> sectionsOf(PointId point) {
        return route.equipment.line().point(point).sections();
    }
}
