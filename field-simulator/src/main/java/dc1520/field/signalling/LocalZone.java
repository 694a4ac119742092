package dc1520.field.signalling;

import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.PointId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.line.ControlZone;
import dc1520.railway.order.CommandType;
import dc1520.railway.track.Position;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Points that can be given to a shunter. Granting first moves the flank points so that they protect the zone. */
final class LocalZone extends SignallingDevice {
    private final ControlZone plan;
    private final Optional<SidingLock> siding;

    LocalZone(Interlocking station, ControlZone plan) {
        super(station);
        this.plan = plan;
        this.siding = equipment.line().network().siding(plan.id()).map(found -> new SidingLock(equipment, found));
    }

    @Override
    ControlZoneId id() {
        return plan.id();
    }

    ControlZone plan() {
        return plan;
    }

    @Override
    boolean affectsNeighbours() {
        return siding.isPresent();
    }

    /** A zone keeps routes out from the moment the grant is taken. */
    boolean givenOut() {
        return is(DeviceRelay.LOCAL) || started(DeviceTimer.REQUEST);
    }

    @Override
    ConditionCheck obey(CommandType command) {
        if (siding.isPresent()) {
            boolean unlock = command == CommandType.LOCAL_CONTROL_GRANT;
            return (unlock ? siding.get().mayUnlock() : siding.get().mayLock())
                    .ifPassed(() -> set(DeviceRelay.LOCAL, unlock));
        }
        if (command == CommandType.LOCAL_CONTROL_WITHDRAW) {
            stop(DeviceTimer.REQUEST);
            return obeyBySetting(DeviceRelay.LOCAL, false);
        }
        if (givenOut()) {
            return ConditionCheck.done();
        }
        return equipment
                .check()
                .require(
                        Condition.NO_ROUTE_INTO_ZONE,
                        !station.routes().any(route -> route.claims().touches(plan)))
                .require(Condition.ZONE_POINTS_FREE, plan.points().stream().allMatch(this::free))
                .require(Condition.ZONE_FLANKS_PROTECTING, allGuards(LocalZone::available))
                .ifPassed(() -> start(DeviceTimer.REQUEST, PointMachine.longestRequest(timings())));
    }

    private boolean free(PointId id) {
        PointMachine point = equipment.point(id);
        return !point.inRoute()
                && !point.is(DeviceRelay.HELD)
                && !station.anyLocalZone(
                        other -> other.points().contains(id) || other.guards().containsKey(id));
    }

    private static boolean available(PointMachine guard, Position position) {
        return guard.canReach(position) && !guard.lockedAgainst(position) && !guard.underLocalControl();
    }

    private boolean allGuards(BiPredicate<PointMachine, Position> test) {
        return plan.guards().entrySet().stream()
                .allMatch(guard -> test.test(equipment.point(guard.getKey()), guard.getValue()));
    }

    @Override
    void update() {
        if (started(DeviceTimer.REQUEST) && !fired(DeviceTimer.REQUEST)) {
            plan.guards().forEach((guard, position) -> equipment.point(guard).drive(position));
            boolean protecting =
                    allGuards((guard, position) -> guard.detection().is(position));
            if (equipment.met(Condition.ZONE_FLANKS_PROTECTING, protecting)) {
                stop(DeviceTimer.REQUEST);
                set(DeviceRelay.LOCAL, true);
            }
        }
    }

    @Override
    Indication indication() {
        return new Indication.OfZone(id(), is(DeviceRelay.LOCAL) ? ZoneControl.LOCAL : ZoneControl.CENTRAL, flags());
    }
}
