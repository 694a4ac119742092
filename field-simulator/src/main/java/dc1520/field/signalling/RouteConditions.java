package dc1520.field.signalling;

import static dc1520.field.signalling.RouteDevices.all;
import static dc1520.field.signalling.TrackCircuit.allReadClear;
import static dc1520.field.signalling.TrackCircuit.noneJustCleared;

import dc1520.railway.id.SectionId;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.route.Route;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Checks the conditions that a route must meet at each step from the request to the open signal. */
final class RouteConditions {
    private final RouteSetting route;
    private final Route plan;
    private final RouteDevices devices;

    RouteConditions(RouteSetting route, Route plan, RouteDevices devices) {
        this.route = route;
        this.plan = plan;
        this.devices = devices;
    }

    ConditionCheck toRequest() {
        boolean routeRelay = route.station.plan().type() == Station.Type.ROUTE_RELAY;
        return toLock().require(Condition.ONE_REQUEST_AT_A_TIME, routeRelay || noOther(other -> !other.locked()))
                .require(Condition.BASIC_ROUTES_ONLY, routeRelay || !plan.variant() || devices.laid());
    }

    ConditionCheck toLock() {
        ConditionCheck check = route.equipment.check();
        nothingHostile(check);
        authorised(check);
        safeToRun(check);
        boolean permitted = devices.exit().map(BlockEnd::departurePermitted).orElse(true);
        return check.require(Condition.DEPARTURE_PERMITTED, permitted)
                .require(
                        Condition.POINTS_CAN_MOVE,
                        devices.allPoints(lie -> lie.point().canReach(lie.position())))
                .await(Condition.ROUTE_PROVED_CLEAR, provedClear());
    }

    ConditionCheck toClear() {
        return signalMayShow(toLock());
    }

    /** Checked at every change for as long as the signal is open. */
    ConditionCheck toStayOpen() {
        ConditionCheck check = route.equipment.check();
        authorised(check);
        safeToRun(check);
        return signalMayShow(check);
    }

    /** A call-on does without track circuits, detection and lamps, but never without the locking. */
    ConditionCheck toCallOn() {
        ConditionCheck check = route.equipment.check();
        nothingHostile(check);
        authorised(check);
        return check.require(Condition.CALL_ON_ONLY_AT_STOP, !route.signalOpen())
                .require(
                        Condition.DEPARTURE_PERMITTED,
                        devices.exit().map(BlockEnd::departurePermitted).orElse(true))
                .require(
                        Condition.CALL_ON_POINTS_AT_REST,
                        all(
                                devices.points(),
                                lie -> lie.point().lie().isPresent()
                                        && !lie.point().trailed()));
    }

    private void nothingHostile(ConditionCheck check) {
        check.require(
                        Condition.SECTIONS_NOT_LOCKED,
                        noOther(other -> other.claims().anySection(plan.sections())))
                .require(
                        Condition.POINTS_NOT_LOCKED_OTHER_WAY,
                        devices.allPoints(lie -> !lie.point().lockedAgainst(lie.position())))
                .require(Condition.NO_FOULING_ROUTE, noOther(this::fouls))
                .require(Condition.NO_ROUTE_IN_OVERLAP, noOther(this::sharesOverlap))
                .require(Condition.NO_OPPOSING_ROUTE, noOther(this::meetsAtEnd))
                .require(
                        Condition.HOSTILE_SIGNALS_AT_STOP,
                        noOther(other -> (other.signalOpen() || other.callingOn()) && hostile(other)))
                .require(
                        Condition.POINTS_NOT_UNDER_LOCAL_CONTROL,
                        devices.allPoints(lie -> !lie.point().underLocalControl()))
                .require(Condition.OUTSIDE_LOCAL_ZONES, !route.station.anyLocalZone(route.claims()::touches));
    }

    /** Nobody has taken the route away, or the track or line that it leads to. */
    private void authorised(ConditionCheck check) {
        check.require(
                        Condition.TRACK_NOT_PROTECTED,
                        all(devices.destinations(), section -> !section.is(DeviceRelay.PROTECTED))
                                && all(devices.sections(), section -> !section.is(DeviceRelay.PROTECTED)))
                .require(Condition.NO_CANCELLATION_RUNNING, !route.started(DeviceTimer.CANCELLATION))
                .require(
                        Condition.NO_ARTIFICIAL_RELEASE_RUNNING,
                        all(devices.sections(), section -> !section.started(DeviceTimer.ARTIFICIAL_RELEASE)))
                .require(
                        Condition.NO_CROSSING_OBSTRUCTED, all(devices.crossings(), crossing -> !crossing.obstructed()));
        devices.exit().ifPresent(end -> end.checkDeparture(check));
    }

    private void safeToRun(ConditionCheck check) {
        check.require(
                        Condition.SECTIONS_CLEAR,
                        plan.forTrains() ? allReadClear(devices.sections()) : clearAheadOfShunt())
                .require(Condition.FOULING_SECTIONS_CLEAR, allReadClear(devices.fouling()))
                .require(Condition.OVERLAP_CLEAR, allReadClear(devices.overlap()))
                .require(Condition.TRACK_CLEAR, !needsClearTrack() || allReadClear(devices.destinations()))
                .require(Condition.NO_CALL_ON_LIT, !route.callingOn())
                .await(Condition.RUNNING_POINTS_DETECTED, all(devices.points(), RouteDevices.Lie::detected))
                .await(Condition.FLANK_POINTS_DETECTED, all(devices.guards(), RouteDevices.Lie::detected));
        devices.line()
                .ifPresent(line -> check.require(Condition.FIRST_BLOCK_CLEAR, allReadClear(line.blocks()))
                        .require(
                                Condition.SIDING_POINTS_DETECTED,
                                all(line.line().sidings(), SidingLock::atPlus))
                        .require(Condition.FIRST_BLOCK_SIGNAL_LIT, !line.nextRedMissing())
                        .require(Condition.NO_CROSSING_OBSTRUCTED, line.unobstructed()));
    }

    private ConditionCheck signalMayShow(ConditionCheck check) {
        return check.require(
                        Condition.PROCEED_LAMPS_WHOLE,
                        devices.signal().withItsLamps(route.aspect()).open())
                .await(Condition.CROSSINGS_CLOSED, all(devices.crossings(), LevelCrossing::closed));
    }

    private boolean provedClear() {
        return noneJustCleared(devices.sections())
                && noneJustCleared(devices.fouling())
                && noneJustCleared(devices.overlap())
                && (!needsClearTrack() || noneJustCleared(devices.destinations()))
                && devices.line().map(line -> noneJustCleared(line.blocks())).orElse(true);
    }

    /** A shunting signal stays open while the movement passes it, for its driver may be at the far end. */
    private boolean clearAheadOfShunt() {
        return allReadClear(devices.sections()
                .subList(route.locking().reached(), devices.sections().size()));
    }

    private boolean needsClearTrack() {
        return plan.forTrains() && plan.entersDestination() && devices.exit().isEmpty();
    }

    private boolean fouls(RouteSetting other) {
        return other.claims().anySection(plan.fouling())
                || !Collections.disjoint(other.claims().fouling(), plan.sections());
    }

    private boolean meetsAtEnd(RouteSetting other) {
        boolean sameTrack = leadsIntoAny(other, plan.destinations()) && hostile(other);
        return (plan.entersDestination() && (sameTrack || other.claims().anySection(plan.destinations())))
                || leadsIntoAny(other, plan.sections())
                || meetsAtJoint(other);
    }

    /** Routes without sections have none to share, even if they start at one joint. */
    private boolean meetsAtJoint(RouteSetting other) {
        return plan.sections().isEmpty()
                && other.plan().sections().isEmpty()
                && other.locking().holdsAny()
                && (other.plan().equals(plan) || hostile(other));
    }

    private static boolean leadsIntoAny(RouteSetting route, List<SectionId> sections) {
        return !all(sections, section -> !route.claims().leadsInto(section));
    }

    /** Beyond a route signal, an overlap is the next part of the track, which other routes lead onto. */
    private static boolean entersOverlap(RouteSetting mover, List<SectionId> overlap) {
        return leadsIntoAny(mover, overlap)
                && mover.devices().destination().plan().kind() == Section.Kind.TRACK;
    }

    private boolean sharesOverlap(RouteSetting other) {
        boolean opposing = other.plan().finalDirection() != plan.finalDirection();
        return (opposing && !Collections.disjoint(other.claims().overlap(), plan.overlap()))
                || (!continues(other.plan(), plan)
                        && (other.claims().anySection(plan.overlap()) || entersOverlap(other, plan.overlap())))
                || (!continues(plan, other.plan())
                        && (!Collections.disjoint(other.claims().overlap(), plan.sections())
                                || entersOverlap(route, other.claims().overlap())));
    }

    private static boolean continues(Route onward, Route rear) {
        return rear.nextSignal().equals(Optional.of(onward.signal()));
    }

    private boolean hostile(RouteSetting other) {
        return route.equipment.railway().routes().hostile(plan, other.plan());
    }

    private boolean noOther(Predicate<RouteSetting> test) {
        return !route.station.routes().any(other -> other != route && test.test(other));
    }
}
