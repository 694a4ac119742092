package dc1520.field.train;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A train or group of vehicles on the line, which it moves one step at a time under its driver or shunter. */
final class Train implements TrainBody.Progress {
    record Saved(
            Booking booking,
            TrainBody.Saved body,
            JourneyProgress.Saved journey,
            Driver.Saved driver,
            Shunter.Saved shunter,
            Cab.Saved cab,
            Optional<TrackVisit> visit,
            Motion motion) {}

    /**
     * @param movedAt when it last moved
     * @param emergency whether the brake is on until it stands
     * @param heldUntil it stops and stands until then
     * @param distractedUntil its driver answers no vigilance check until then
     */
    record Motion(double speed, long movedAt, boolean emergency, long heldUntil, long distractedUntil) {}

    /** After an emergency stop the brakes take this long to release. */
    private static final long RECHARGING = 60_000;

    private static final double COASTING = 0.2;

    private final RailState rails;
    private final Logbook logbook;
    private final Booking booking;
    private final TrainPerformance performance;
    private final double topSpeed;
    private final TrainBody body;
    private final JourneyProgress journey;
    private final Driver driver;
    private final Shunter shunter;
    private final Cab cab;
    private final CallRecorder callRecorder;
    private double speed;
    private long movedAt;
    private boolean emergency;
    private long heldUntil;
    private long distractedUntil;
    private boolean finished;

    /** A train that stands ready for its run. */
    Train(RailState rails, Logbook logbook, Booking booking, TrainBody body) {
        this(rails, logbook, body, fresh(rails, booking, body));
    }

    Train(RailState rails, Logbook logbook, Saved saved) {
        this(rails, logbook, TrainBody.restore(rails, saved.body()), saved);
    }

    private Train(RailState rails, Logbook logbook, TrainBody body, Saved saved) {
        this.rails = rails;
        this.logbook = logbook;
        this.body = body;
        booking = saved.booking();
        performance = TrainPerformance.of(run());
        topSpeed =
                TrainPerformance.fromKmh(run().maxSpeedKmh()) * booking.delays().speedShare(run().id());
        journey = new JourneyProgress(rails, run(), booking.delays(), saved.journey());
        driver = new Driver(rails, journey, saved.driver());
        shunter = new Shunter(rails, saved.shunter());
        cab = new Cab(saved.cab());
        callRecorder = new CallRecorder(rails, booking, journey, logbook, saved.visit());
        speed = saved.motion().speed();
        movedAt = saved.motion().movedAt();
        emergency = saved.motion().emergency();
        heldUntil = saved.motion().heldUntil();
        distractedUntil = saved.motion().distractedUntil();
    }

    private static Saved fresh(RailState rails, Booking booking, TrainBody body) {
        StationTrack track = rails.layout().track(body.headPiece());
        return new Saved(
                booking,
                body.save(),
                JourneyProgress.Saved.START,
                Driver.Saved.START,
                new Shunter.Saved(false, false, booking.moves()),
                Cab.Saved.START,
                Optional.of(TrackVisit.starting(track == null ? body.headPiece().section() : track.section())),
                new Motion(0, rails.now().toEpochMilli(), false, 0, booking.distractedUntil()));
    }

    Saved save() {
        Motion motion = new Motion(speed, movedAt, emergency, heldUntil, distractedUntil);
        return new Saved(
                booking,
                body.save(),
                journey.save(),
                driver.save(),
                shunter.save(),
                cab.save(),
                callRecorder.visit(),
                motion);
    }

    /** The same vehicles in the same motion, under another booking. This object is not to be used again. */
    Train under(Booking other, JourneyProgress.Saved progress, Optional<TrackVisit> visit) {
        Saved now = save();
        return new Train(
                rails,
                logbook,
                body,
                new Saved(other, now.body(), progress, now.driver(), now.shunter(), now.cab(), visit, now.motion()));
    }

    /** Drives for one step, and gives what lay ahead at its start. */
    LookAhead step(long now) {
        double ceiling = Math.min(topSpeed, body.speedLimit());
        ceiling = Math.min(ceiling, shunter.active() ? shunter.ceiling() : driver.readCab(cab, body, now));
        if (now < heldUntil) {
            ceiling = 0;
        }
        if (!shunter.active() && cab.brakes(speed > 0, now >= distractedUntil, now) && !emergency) {
            emergency = true;
            report(Incident.Kind.VIGILANCE_BRAKE, body.headPiece().section());
        }
        LookAhead lookAhead = new LookAhead(rails, body, performance, speed, rules());
        speed = nextSpeed(ceiling, lookAhead.permitted(), now);
        if (speed > 0) {
            move(lookAhead.obstacle(), now);
        } else {
            stand(lookAhead, now);
        }
        return lookAhead;
    }

    private LookAhead.Rules rules() {
        return shunter.active() ? shunter : driver;
    }

    private double nextSpeed(double ceiling, double permitted, long now) {
        double step = Traffic.STEP_SECONDS;
        double hardest = Math.max(0, speed - performance.emergency() * step);
        if (emergency) {
            return hardest;
        }
        double wanted = Math.min(speed + performance.acceleration(speed, body.grade()) * step, permitted);
        wanted = Math.min(wanted, Math.max(ceiling, speed - performance.service() * step));
        if (!shunter.active()) {
            wanted = Math.min(wanted, Math.max(journey.pace(body, now), speed - COASTING * step));
        }
        return Math.max(wanted, hardest);
    }

    private void move(LookAhead.@Nullable Obstacle obstacle, long now) {
        double metres = speed * Traffic.STEP_SECONDS;
        if (obstacle != null && metres > obstacle.distance()) {
            metres = obstacle.distance();
            speed = 0;
            emergency = true;
            report(Incident.Kind.COLLISION, body.headPiece().section());
        }
        movedAt = now;
        body.advance(metres, this);
        finished = body.gone();
    }

    private void stand(LookAhead lookAhead, long now) {
        if (emergency) {
            emergency = false;
            heldUntil = Math.max(heldUntil, now + RECHARGING);
        }
        if (shunter.active()) {
            return;
        }
        Heading head = body.headPiece();

        Heading barred = lookAhead.barred();

        if (shunter.wantedIn(rails.section(head))) {
            shunter.setActive(true);
        } else if (rails.layout().track(head) != null && lookAhead.permitted() == 0) {
            callRecorder.stands(head);
            finished = journey.standsOn(head, now);
        } else {
            journey.standsOnLine(body, now);
            if (barred != null) {
                driver.standsBefore(barred, now - movedAt);
            }
        }
    }

    @Override
    public void headPassed(Heading left, Step step) {
        if (!rails.liesFor(step)) {
            Step.Over over = step.over().orElseThrow();
            rails.trail(over.turnout().point());
            report(
                    over.facing() ? Incident.Kind.SPLIT_POINT : Incident.Kind.TRAILED_POINT,
                    over.turnout().point());
        }
        Heading entered = step.next();
        if (left.section().equals(entered.section())) {
            return;
        }
        Signal signal = rails.signalBefore(entered);
        if (rules().speedInto(left, entered) == 0) {
            emergency = true;
            report(Incident.Kind.OVERRUN, signal == null ? entered.section() : signal.id());
        }
        if (shunter.active()) {
            return;
        }
        driver.passes(left, entered);
        if (!rails.sameTrack(left, entered)) {
            notePlace(left, entered, signal);
        }
    }

    private void notePlace(Heading left, Heading entered, @Nullable Signal signal) {
        TrackLayout layout = rails.layout();
        StationId station = entered.section().station();
        StationTrack track = layout.track(entered);
        if (layout.track(left) != null && (track == null || signal != null)) {
            callRecorder.headLeavesTrack(signal);
        }
        if (track != null) {
            journey.enters(station);
            callRecorder.headEnters(track);
        } else if (layout.onLine(entered)) {
            journey.leaves();
        } else if (layout.onLine(left) && rails.line().station(station).post()) {
            journey.enters(station);
            callRecorder.headEntersPost(station);
        }
    }

    @Override
    public void tailPassed(Heading left, Heading entered) {
        StationTrack track = rails.layout().track(entered);
        if (shunter.active()) {
            shunter.tailPassed(left, entered);
        } else if (track != null && !rails.sameTrack(left, entered)) {
            callRecorder.tailEnters(track, entered);
        }
    }

    private void report(Incident.Kind kind, ObjectId place) {
        logbook.incidents().add(new Incident(rails.now(), kind, run().id(), place));
    }

    /** Ends shunting. */
    void workAsTrain() {
        shunter.setActive(false);
        StationTrack track = rails.layout().track(body.headPiece());
        if (track != null) {
            journey.enters(track.section().station());
            callRecorder.resumesOn(track);
        }
    }

    void hold(Duration time) {
        heldUntil = Math.max(heldUntil, rails.now().toEpochMilli()) + time.toMillis();
    }

    void distractUntil(long until) {
        distractedUntil = until;
    }

    void finish() {
        finished = true;
    }

    boolean finished() {
        return finished;
    }

    boolean standing() {
        return speed == 0;
    }

    long movedAt() {
        return movedAt;
    }

    boolean extra() {
        return booking.extra();
    }

    Booking booking() {
        return booking;
    }

    Optional<TrackVisit> visit() {
        return callRecorder.visit();
    }

    PlannedRun run() {
        return booking.run();
    }

    TrainBody body() {
        return body;
    }

    JourneyProgress journey() {
        return journey;
    }

    Shunter shunter() {
        return shunter;
    }

    /** Its run ends where it is. */
    void closeRow() {
        callRecorder.close();
    }

    /** Takes the train off the line. */
    void lift() {
        closeRow();
        body.lift();
    }

    Optional<ActualCall> openRow() {
        return callRecorder.openRow();
    }

    TrainPosition position() {
        return new TrainPosition(
                run().id(),
                journey.number(),
                run().category(),
                body.spans(),
                body.headOrdinate(),
                speed * 3.6,
                cab.light(),
                shunter.active(),
                rules().onSight());
    }
}
