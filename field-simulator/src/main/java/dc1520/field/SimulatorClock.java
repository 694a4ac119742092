package dc1520.field;

import dc1520.railway.problem.CannotRun;
import dc1520.railway.time.RailwayClock;
import java.time.Duration;
import java.time.Instant;

/**
 * The time of a live field. It shows the instant that the field has reached, so a report is never stamped with a time
 * that has not been simulated yet.
 */
final class SimulatorClock implements RailwayClock {
    static final double SLOWEST = 0.1;
    static final double FASTEST = 600;

    /** After a stall the field goes on by at most this much real time at once, so that polling misses no section. */
    private static final double LONGEST_STRIDE_MILLIS = 100;

    private volatile Instant now;
    private volatile double rate;
    private volatile boolean paused;
    private double owedMillis;

    SimulatorClock(Instant now, double rate) {
        this.now = now;
        setRate(rate);
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public double speed() {
        return paused ? 0 : rate;
    }

    /** The speed that it runs at when not paused. */
    double rate() {
        return rate;
    }

    boolean paused() {
        return paused;
    }

    void setRate(double speed) {
        if (!(speed >= SLOWEST && speed <= FASTEST)) {
            throw new CannotRun("the speed must be between 0.1 and 600, not " + speed + ".");
        }
        rate = speed;
    }

    void setPaused(boolean pause) {
        paused = pause;
    }

    /** The instant to advance to after so much real time. Only at real speed is time lost in a stall made up. */
    Instant due(Duration real) {
        double speed = speed();
        owedMillis += real.toNanos() / 1e6 * speed;
        double longest = LONGEST_STRIDE_MILLIS * speed;
        if (speed != 1) {
            owedMillis = Math.min(owedMillis, longest);
        }
        long stride = (long) Math.min(owedMillis, longest);
        owedMillis -= stride;
        return now.plusMillis(stride);
    }

    void reached(Instant instant) {
        now = instant;
    }
}
