package dc1520.field.signalling;

import dc1520.railway.id.RouteId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Signal;
import dc1520.railway.route.Route;
import java.time.Duration;
import java.util.Optional;

/** Works one route from request to release: moves its points, locks it, clears and closes its signal. */
final class RouteSetting extends RelaySet {
    /** A call-on goes out by itself if no train has used it by then. */
    private static final Duration CALL_ON_TIME = Duration.ofMinutes(3);

    private final Route plan;
    private final RouteDevices devices;
    private final RouteLocking locking;
    private final RouteClaims claims;
    private final RouteConditions conditions;
    private final RouteCancellation cancellation;

    RouteSetting(Interlocking station, Route plan) {
        super(station);
        this.plan = plan;
        this.devices = RouteDevices.of(plan, equipment);
        this.locking = RouteLocking.of(this, devices);
        this.claims = new RouteClaims(this, locking);
        this.conditions = new RouteConditions(this, plan, devices);
        this.cancellation = new RouteCancellation(this, locking);
    }

    @Override
    RouteId id() {
        return plan.id();
    }

    @Override
    boolean affectsNeighbours() {
        return plan.kind() == Route.Kind.DEPARTURE;
    }

    Route plan() {
        return plan;
    }

    RouteDevices devices() {
        return devices;
    }

    RouteLocking locking() {
        return locking;
    }

    RouteClaims claims() {
        return claims;
    }

    RouteConditions conditions() {
        return conditions;
    }

    boolean locked() {
        return is(DeviceRelay.LOCKED);
    }

    boolean signalOpen() {
        return is(DeviceRelay.SIGNAL_OPEN);
    }

    boolean callingOn() {
        return started(DeviceTimer.CALL_ON);
    }

    boolean finished() {
        return !locking.holdsAny() && !started(DeviceTimer.OVERLAP);
    }

    boolean fleeting() {
        return devices.signal().is(DeviceRelay.FLEETING) && is(DeviceRelay.PROVED) && plan.canFleet();
    }

    Flag flag() {
        return plan.forTrains() ? Flag.TRAIN_ROUTE : Flag.SHUNTING_ROUTE;
    }

    /** Whether a movement may be running toward the signal: in front of it, or on a route that leads up to it. */
    boolean approached() {
        return approached(this);
    }

    /** @param first the route that was asked, at which a ring of routes ends */
    private boolean approached(RouteSetting first) {
        return !TrackCircuit.allProvedClear(devices.approaches())
                || station.routes()
                        .any(rear -> rear.locked()
                                && rear != first
                                && rear.plan.nextSignal().equals(Optional.of(plan.signal()))
                                && rear.locking.holdsAny()
                                && (rear.locking.entered() || rear.approached(first)));
    }

    /** How long a movement that has seen the signal open may need to stop. */
    Duration stoppingTime() {
        return plan.forTrains() ? timings().cancelTrain() : timings().cancelShunting();
    }

    /** The proceed aspect that the route calls for, if all lamps are whole. */
    Aspect aspect() {
        if (!plan.forTrains()) {
            return Aspect.WHITE;
        }
        if (devices.signal().plan().kind() == Signal.Kind.WRONG_TRACK_ENTRY) {
            return Aspect.TWO_YELLOWS;
        }
        if (devices.exit().isPresent() && plan.wrongTrack()) {
            return Aspect.FLASHING_YELLOW_WHITE;
        }
        if (devices.exit().orElse(null) instanceof SemiAutomaticBlockEnd) {
            return plan.diverging().isPresent() ? Aspect.TWO_YELLOWS : Aspect.GREEN;
        }
        Aspect next = devices.line()
                .map(ProtectedBlocks::nextAspect)
                .or(() ->
                        plan.nextSignal().map(signal -> equipment.signal(signal).aspect()))
                .orElse(Aspect.RED);
        return devices.signal().proceed(plan.diverging(), devices.line(), next);
    }

    void beginSetting() {
        start(DeviceTimer.REQUEST, PointMachine.longestRequest(timings()).plusSeconds(1));
    }

    ConditionCheck askToClear() {
        return !locked() || signalOpen()
                ? ConditionCheck.done()
                : conditions.toClear().unlessRefused(this::beginClearing);
    }

    void lightCallOn() {
        set(DeviceRelay.LOCKED, true);
        set(DeviceRelay.PROVED, false);
        devices.signal().set(DeviceRelay.FLEETING, false);
        stop(DeviceTimer.CLEARING);
        locking.rewind();
        start(DeviceTimer.CALL_ON, CALL_ON_TIME);
    }

    /** Closes the signal so that it stays closed. A request that has not locked yet is dropped. */
    void putToStop() {
        set(DeviceRelay.SIGNAL_OPEN, false);
        stop(DeviceTimer.CLEARING);
        stop(DeviceTimer.CALL_ON);
        devices.signal().set(DeviceRelay.FLEETING, false);
        if (!locked()) {
            locking.releaseAll();
        }
    }

    ConditionCheck cancel() {
        putToStop();
        return locked() ? cancellation.begin() : ConditionCheck.done();
    }

    ConditionCheck releaseArtificially(TrackCircuit section) {
        if (!section.started(DeviceTimer.ARTIFICIAL_RELEASE)) {
            section.start(DeviceTimer.ARTIFICIAL_RELEASE, timings().artificialRelease());
        }
        if (station.routes().from(plan.signal()).equals(Optional.of(this))) {
            putToStop();
        }
        return ConditionCheck.done();
    }

    /** Called at the moment when a section of the station begins to read occupied. */
    void noteOccupied(TrackCircuit circuit) {
        locking.noteOccupied(circuit);
        if (circuit == devices.destination() && locking.entered() && circuit.powered()) {
            circuit.headToward(plan.finalDirection());
        }
        if (circuit == devices.destination() || devices.sections().contains(circuit)) {
            if (callingOn() || (signalOpen() && devices.sections().indexOf(circuit) == 0)) {
                devices.exit().ifPresent(end -> end.set(DeviceRelay.DEPARTURE_PERMITTED, false));
            }
            stop(DeviceTimer.CALL_ON);
        }
    }

    @Override
    void update() {
        fired(DeviceTimer.OVERLAP);
        fired(DeviceTimer.CALL_ON);
        if (!locking.holdsAny()) {
            return;
        }
        if (locked()) {
            locking.follow();
            workSignal();
            locking.release();
            cancellation.update();
        } else {
            movePointsAndLock();
        }
    }

    private void movePointsAndLock() {
        ConditionCheck check = conditions.toLock();
        if (check.passed()) {
            stop(DeviceTimer.REQUEST);
            set(DeviceRelay.LOCKED, true);
            devices.approaches().forEach(circuit -> circuit.headToward(plan.direction()));
            beginClearing();
        } else if (check.refused() || expired(DeviceTimer.REQUEST)) {
            locking.releaseAll();
        } else {
            devices.points().forEach(lie -> lie.point().drive(lie.position()));
            devices.guards().forEach(lie -> lie.point().drive(lie.position()));
        }
    }

    private void beginClearing() {
        start(
                DeviceTimer.CLEARING,
                timings().barrierDelay().plus(TrackCircuit.PROVING_TIME).plusSeconds(1));
    }

    private void workSignal() {
        if (signalOpen()) {
            set(
                    DeviceRelay.SIGNAL_OPEN,
                    conditions.toStayOpen().passed() && (plan.forTrains() || !locking.signalPassed()));
            return;
        }
        boolean asked = started(DeviceTimer.CLEARING) || fleeting();
        if (equipment.met(Condition.NO_CLEARING_BY_ITSELF, asked) && locking.unused()) {
            ConditionCheck check = conditions.toClear().ifPassed(() -> {
                set(DeviceRelay.SIGNAL_OPEN, true);
                set(DeviceRelay.PROVED, true);
            });
            if (signalOpen() || check.refused() || expired(DeviceTimer.CLEARING)) {
                stop(DeviceTimer.CLEARING);
            }
        } else {
            stop(DeviceTimer.CLEARING);
        }
    }
}
