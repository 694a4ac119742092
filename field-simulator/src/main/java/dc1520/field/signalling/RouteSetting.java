package dc1520.field.signalling;

import dc1520.railway.id.RouteId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Signal;
import dc1520.railway.route.Route;
import java.time.Duration;
import java.util.Optional;

/** The life of one route: its points move, it locks, its signal clears and closes, and it is released. */
final class RouteSetting extends RelaySet {
    /** A call-on goes out by itself if no train has used it by then. */
    private static final Duration CALL_ON_TIME = Duration.ofMinutes(3);

    private final Route plan;
    private final Way way;
    private final Passage passage;
    private final Claims claims;
    private final RouteRules rules;
    private final Cancellation cancellation;

    RouteSetting(Interlocking station, Route plan) {
        super(station);
        this.plan = plan;
        this.way = Way.of(plan, equipment);
        this.passage = new Passage(this, way);
        this.claims = new Claims(this, passage);
        this.rules = new RouteRules(this, plan, way);
        this.cancellation = new Cancellation(this, passage);
    }

    @Override
    RouteId id() {
        return plan.id();
    }

    @Override
    boolean seenFromTheLine() {
        return plan.kind() == Route.Kind.DEPARTURE;
    }

    Route plan() {
        return plan;
    }

    Way way() {
        return way;
    }

    Passage passage() {
        return passage;
    }

    Claims claims() {
        return claims;
    }

    RouteRules rules() {
        return rules;
    }

    boolean locked() {
        return is(Relay.LOCKED);
    }

    boolean signalOpen() {
        return is(Relay.SIGNAL_OPEN);
    }

    boolean callingOn() {
        return started(Delay.CALL_ON);
    }

    boolean finished() {
        return !passage.holdsAny() && !started(Delay.OVERLAP);
    }

    boolean fleeting() {
        return way.signal().is(Relay.FLEETING) && is(Relay.PROVED) && plan.canFleet();
    }

    Flag flag() {
        return plan.forTrains() ? Flag.TRAIN_ROUTE : Flag.SHUNTING_ROUTE;
    }

    /** Whether a movement may be running toward the signal: in front of it, or on a route that leads up to it. */
    boolean approached() {
        return !way.approach().provedClear()
                || station.routes()
                        .any(rear -> rear.locked()
                                && rear.plan.nextSignal().equals(Optional.of(plan.signal()))
                                && rear.passage.holdsAny()
                                && (rear.passage.entered() || rear.approached()));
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
        if (way.signal().plan().kind() == Signal.Kind.WRONG_TRACK_ENTRY) {
            return Aspect.TWO_YELLOWS;
        }
        if (way.exit().isPresent() && plan.wrongTrack()) {
            return Aspect.FLASHING_YELLOW_WHITE;
        }
        if (way.exit().orElse(null) instanceof SemiAutomaticEnd) {
            return plan.diverging().isPresent() ? Aspect.TWO_YELLOWS : Aspect.GREEN;
        }
        Aspect next = way.line()
                .map(Stretch::nextAspect)
                .or(() ->
                        plan.nextSignal().map(signal -> equipment.signal(signal).aspect()))
                .orElse(Aspect.RED);
        return Aspects.proceed(plan.diverging(), next);
    }

    void beginSetting() {
        start(Delay.REQUEST, PointMachine.patience(timings()).plusSeconds(1));
    }

    Check askToClear() {
        return !locked() || signalOpen() ? Check.done() : rules.toClear().unlessRefused(this::beginClearing);
    }

    void lightCallOn() {
        set(Relay.LOCKED, true);
        set(Relay.PROVED, false);
        way.signal().set(Relay.FLEETING, false);
        stop(Delay.CLEARING);
        passage.rewind();
        start(Delay.CALL_ON, CALL_ON_TIME);
    }

    /** Closes the signal so that it stays closed. A request that has not locked yet is dropped. */
    void putToStop() {
        set(Relay.SIGNAL_OPEN, false);
        stop(Delay.CLEARING);
        stop(Delay.CALL_ON);
        way.signal().set(Relay.FLEETING, false);
        if (!locked()) {
            passage.releaseAll();
        }
    }

    Check cancel() {
        putToStop();
        return locked() ? cancellation.begin() : Check.done();
    }

    Check releaseArtificially(TrackCircuit section) {
        if (!section.started(Delay.ARTIFICIAL_RELEASE)) {
            section.start(Delay.ARTIFICIAL_RELEASE, timings().artificialRelease());
        }
        if (station.routes().from(plan.signal()).equals(Optional.of(this))) {
            putToStop();
        }
        return Check.done();
    }

    /** Called at the moment when a section of the station begins to read occupied. */
    void noteOccupied(TrackCircuit circuit) {
        if (circuit == way.destination() && passage.entered() && circuit.powered()) {
            circuit.headToward(plan.parity());
        }
        if (circuit == way.destination() || way.sections().contains(circuit)) {
            if (callingOn() || (signalOpen() && circuit == way.sections().get(0))) {
                way.exit().ifPresent(end -> end.set(Relay.DEPARTURE_PERMITTED, false));
            }
            stop(Delay.CALL_ON);
        }
    }

    @Override
    void update() {
        fired(Delay.OVERLAP);
        fired(Delay.CALL_ON);
        if (!passage.holdsAny()) {
            return;
        }
        if (locked()) {
            passage.follow();
            workSignal();
            passage.release();
            cancellation.update();
        } else {
            movePointsAndLock();
        }
    }

    private void movePointsAndLock() {
        Check check = rules.toLock();
        if (check.passed()) {
            stop(Delay.REQUEST);
            set(Relay.LOCKED, true);
            way.approach().headToward(plan.parity());
            beginClearing();
        } else if (check.refused() || expired(Delay.REQUEST)) {
            passage.releaseAll();
        } else {
            way.points().forEach(lie -> lie.point().drive(lie.position()));
            way.guards().forEach(lie -> lie.point().drive(lie.position()));
        }
    }

    private void beginClearing() {
        start(
                Delay.CLEARING,
                timings().barrierDelay().plus(TrackCircuit.PROVING_TIME).plusSeconds(1));
    }

    private void workSignal() {
        if (signalOpen()) {
            set(Relay.SIGNAL_OPEN, rules.toStayOpen().passed() && (plan.forTrains() || !passage.signalPassed()));
            return;
        }
        boolean asked = started(Delay.CLEARING) || fleeting();
        if (equipment.met(Condition.NO_CLEARING_BY_ITSELF, asked) && passage.unused()) {
            Check check = rules.toClear().ifPassed(() -> {
                set(Relay.SIGNAL_OPEN, true);
                set(Relay.PROVED, true);
            });
            if (signalOpen() || check.refused() || expired(Delay.CLEARING)) {
                stop(Delay.CLEARING);
            }
        } else {
            stop(Delay.CLEARING);
        }
    }
}
