package dc1520.field.signalling;

/** Releases a locked route by command, after a delay in which an approaching movement either stops or enters it. */
final class Cancellation {
    private final RouteSetting route;
    private final Passage passage;

    Cancellation(RouteSetting route, Passage passage) {
        this.route = route;
        this.passage = passage;
    }

    Check begin() {
        if (route.started(Delay.CANCELLATION)) {
            return Check.done();
        }
        return clear().ifPassed(() -> {
            route.set(Relay.LONG_CANCELLATION, false);
            route.start(Delay.CANCELLATION, route.timings().cancelClear());
        });
    }

    void update() {
        if (!route.started(Delay.CANCELLATION)) {
            return;
        }
        if (clear().refused()) {
            route.stop(Delay.CANCELLATION);
        } else if (!route.is(Relay.LONG_CANCELLATION)
                && !route.equipment.met(Condition.APPROACH_LOCKING, !approached())) {
            route.set(Relay.LONG_CANCELLATION, true);
            route.start(Delay.CANCELLATION, route.stoppingTime());
        } else if (route.expired(Delay.CANCELLATION) && TrackCircuit.noneJustCleared(passage.held())) {
            passage.releaseAll();
        }
    }

    /** A movement may also stand in a part of the route that has been released artificially. */
    private boolean approached() {
        return route.approached() || !TrackCircuit.allReadClear(route.way().sections());
    }

    private Check clear() {
        return route.equipment
                .check()
                .require(Condition.CANCEL_ONLY_WHEN_CLEAR, TrackCircuit.allReadClear(passage.held()));
    }
}
