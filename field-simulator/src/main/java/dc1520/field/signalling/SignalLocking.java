package dc1520.field.signalling;

import java.util.List;

/**
 * Locks a route that has no section, because its signal stands at the joint of the track that it leads onto. The route
 * is released when the movement has left the approach, or whatever is still there has had time to stop.
 */
final class SignalLocking implements RouteLocking {
    /** Saved states hold these names. */
    private enum Progress {
        AWAITED,
        ENTERED,
        /** The movement is wholly beyond the signal. Only fleeting keeps the route locked. */
        PASSED,
        RELEASED
    }

    private final RouteSetting route;
    private final RouteDevices devices;
    private Progress progress = Progress.AWAITED;

    SignalLocking(RouteSetting route, RouteDevices devices) {
        this.route = route;
        this.devices = devices;
    }

    @Override
    public boolean holds(int index) {
        return false;
    }

    @Override
    public boolean holdsAny() {
        return progress != Progress.RELEASED;
    }

    @Override
    public boolean whole() {
        return holdsAny();
    }

    @Override
    public boolean unused() {
        return progress == Progress.AWAITED;
    }

    @Override
    public boolean entered() {
        return !unused();
    }

    @Override
    public int reached() {
        return 0;
    }

    @Override
    public boolean signalPassed() {
        return entered()
                && (!devices.approach().occupied() || !devices.destination().occupied());
    }

    @Override
    public List<TrackCircuit> held() {
        return List.of();
    }

    @Override
    public void noteOccupied(TrackCircuit circuit) {
        if (circuit == devices.destination() && route.locked() && unused() && powered()) {
            mark(Progress.ENTERED);
        }
    }

    /** A movement onto a track that is occupied already shows only by leaving the approach. */
    @Override
    public void follow() {
        if (!powered()) {
            return;
        }
        boolean permitted = route.signalOpen() || route.callingOn();
        if (devices.approach().occupied()) {
            route.set(DeviceRelay.APPROACH_USED, true);
        } else if (unused()) {
            if (route.is(DeviceRelay.APPROACH_USED)
                    && permitted
                    && devices.destination().occupied()) {
                mark(Progress.ENTERED);
                route.stop(DeviceTimer.CALL_ON);
            } else {
                route.set(DeviceRelay.APPROACH_USED, false);
            }
        }
        if (progress == Progress.ENTERED && !permitted && !route.started(DeviceTimer.APPROACH)) {
            route.start(DeviceTimer.APPROACH, route.stoppingTime());
        }
    }

    /** If the track of a train route is clear again and nothing has left the approach, it was a flicker. */
    @Override
    public void release() {
        if (unused() || route.signalOpen() || route.callingOn()) {
            return;
        }
        boolean approachLeft =
                route.is(DeviceRelay.APPROACH_USED) && devices.approach().provedClear();
        if (progress == Progress.ENTERED
                && route.equipment.met(Condition.APPROACH_LEFT, approachLeft || route.expired(DeviceTimer.APPROACH))) {
            mark(Progress.PASSED);
        }
        if (progress == Progress.PASSED && !route.fleeting()) {
            releaseAll();
        } else if (route.plan().forTrains() && TrackCircuit.allProvedClear(devices.destinations())) {
            rewind();
        }
    }

    @Override
    public void rewind() {
        mark(Progress.AWAITED);
        route.set(DeviceRelay.APPROACH_USED, false);
        route.stop(DeviceTimer.APPROACH);
    }

    @Override
    public void releaseAll() {
        mark(Progress.RELEASED);
    }

    @Override
    public List<String> save() {
        return List.of(progress.name());
    }

    @Override
    public void restore(List<String> saved) {
        progress = Progress.valueOf(saved.get(0));
    }

    private boolean powered() {
        return route.equipment.met(
                Condition.TRACK_CIRCUITS_POWERED, devices.destination().powered());
    }

    private void mark(Progress value) {
        if (progress != value) {
            progress = value;
            route.changed();
        }
    }
}
