package dc1520.server.forecast;

import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.Haulage;

/**
 * Running times by arithmetic, for a train that starts and brakes at constant rates. The rates are round figures for
 * each kind of train and its weight, and {@link ObservedRunningTimes} corrects the result by what trains really do. All is in metres and
 * seconds. A pass is timed as the head reaches the exit signal, and an arrival as the tail clears the throat.
 *
 * @param leastStand how long it stands at a booked stop when it is late
 */
record Traction(double topSpeed, double starting, double braking, double length, int leastStand) {
    /** From the first turnout of a throat to the track. */
    private static final double THROAT = 100;
    /** A train stops this far short of its signal. */
    private static final double STAND_OFF = 20;

    /** A train starts this much harder than its mean rate, and is down to the mean at this speed. */
    private static final double FROM_REST = 1.15;

    private static final double FULL_POWER = 17;
    private static final double GRAVITY = 9.81;

    static Traction of(PlannedRun run) {
        double top = run.maxSpeedKmh() / 3.6;
        double share = Haulage.share(run);
        return switch (run.category()) {
            case SUBURBAN -> new Traction(top, 0.7, 0.7, run.length(), 20);
            case FREIGHT, PICK_UP -> new Traction(top, 0.17 * share, 0.3, run.length(), 60);
            case LIGHT_LOCOMOTIVE, WORKS -> new Traction(top, 0.5 * share, 0.6, run.length(), 20);
            case PASSENGER, EMPTY_STOCK, UNKNOWN -> new Traction(top, 0.4 * share, 0.6, run.length(), 30);
        };
    }

    Traction limitedTo(double speed) {
        return new Traction(Math.min(topSpeed, speed), starting, braking, length, leastStand);
    }

    /** Its acceleration at a speed, up a grade in metres a kilometre. Power limits it at higher speeds. */
    double acceleration(double speed, double grade) {
        return starting * Math.min(FROM_REST, FULL_POWER / speed) - GRAVITY * grade / 1000;
    }

    /** What a start from rest adds to the time from the exit signal on. */
    double startLoss() {
        return Math.max(0, topSpeed / (2 * starting) - creeping());
    }

    /** How much later than a pass the arrival of a stopping train is. A short train's is earlier. */
    double arrivalShift(double track) {
        return topSpeed / (2 * braking) - drawingUp(track);
    }

    /** The least time from arrival to departure. */
    double dwell(double track) {
        return drawingUp(track) + leastStand + creeping();
    }

    /** From its arrival until it stands. */
    double drawingUp(double track) {
        double room = Math.max(0, track - length - STAND_OFF);
        double braked = Math.min(room, topSpeed * topSpeed / (2 * braking));
        return (room - braked) / topSpeed + Math.sqrt(2 * braked / braking);
    }

    /** What it loses by entering a track over turnouts that allow only this speed. */
    double turningIn(double limit, double track, boolean stops) {
        return slowed(limit, track + THROAT, braking, stops);
    }

    double turningOut(double limit, boolean stops) {
        return slowed(limit, length + THROAT, starting, stops);
    }

    /** What it loses by braking for a speed limit on the line, running through it and speeding up again. */
    double restricted(double limit, double metres) {
        return slowed(limit, metres, braking, false) + slowed(limit, length, starting, false);
    }

    /** A train that stops would have changed its speed anyway, and would have been slow for part of the way. */
    private double slowed(double limit, double metres, double rate, boolean stops) {
        if (limit >= topSpeed) {
            return 0;
        }
        double perMetre = 1 / limit - 1 / topSpeed;
        return stops
                ? Math.max(0, metres - limit * limit / (2 * rate)) * perMetre
                : metres * perMetre + Math.pow(topSpeed - limit, 2) / (2 * rate * topSpeed);
    }

    private double creeping() {
        return Math.sqrt(2 * STAND_OFF / starting);
    }
}
