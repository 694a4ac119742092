package dc1520.field.signalling;

/** Releases a locked route by command, after a delay in which an approaching movement either stops or enters it. */
final class RouteCancellation {
    private final RouteSetting route;
    private final RouteLocking locking;

    RouteCancellation(RouteSetting route, RouteLocking locking) {
        this.route = route;
        this.locking = locking;
    }

    ConditionCheck begin() {
        if (route.started(DeviceTimer.CANCELLATION)) {
            return ConditionCheck.done();
        }
        return clear().ifPassed(() -> {
            route.set(DeviceRelay.LONG_CANCELLATION, false);
            route.start(DeviceTimer.CANCELLATION, route.timings().cancelClear());
        });
    }

    void update() {
        if (!route.started(DeviceTimer.CANCELLATION)) {
            return;
        }
        if (clear().refused()) {
            route.stop(DeviceTimer.CANCELLATION);
        } else if (!route.is(DeviceRelay.LONG_CANCELLATION)
                && !route.equipment.met(Condition.APPROACH_LOCKING, !approached())) {
            route.set(DeviceRelay.LONG_CANCELLATION, true);
            route.start(DeviceTimer.CANCELLATION, route.stoppingTime());
        } else if (route.expired(DeviceTimer.CANCELLATION) && TrackCircuit.noneJustCleared(locking.held())) {
            locking.releaseAll();
        }
    }

    /** A movement may also stand in a part of the route that has been released artificially. */
    private boolean approached() {
        return route.approached() || !TrackCircuit.allReadClear(route.devices().sections());
    }

    private ConditionCheck clear() {
        return route.equipment
                .check()
                .require(Condition.CANCEL_ONLY_WHEN_CLEAR, TrackCircuit.allReadClear(locking.held()));
    }
}
