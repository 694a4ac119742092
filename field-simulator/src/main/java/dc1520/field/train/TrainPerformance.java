package dc1520.field.train;

import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.Haulage;
import java.time.Duration;

/**
 * How a kind of train starts and stops.
 *
 * @param starting acceleration from rest
 * @param fullPowerAt the speed above which power, not adhesion, limits acceleration
 * @param dwell the shortest time for which it stands at a booked stop
 */
record TrainPerformance(double starting, double fullPowerAt, double service, double emergency, Duration dwell) {
    private static final TrainPerformance SUBURBAN = new TrainPerformance(0.8, 16, 0.7, 1.1, Duration.ofSeconds(20));
    private static final TrainPerformance COACHES = new TrainPerformance(0.5, 16, 0.6, 1.0, Duration.ofSeconds(30));
    private static final TrainPerformance WAGONS = new TrainPerformance(0.2, 12, 0.3, 0.55, Duration.ofSeconds(60));
    private static final TrainPerformance LIGHT = new TrainPerformance(0.6, 14, 0.6, 0.9, Duration.ofSeconds(20));

    private static final double GRAVITY = 9.81;
    private static final double CRAWL = fromKmh(15);
    private static final double LEAST_ACCELERATION = 0.02;

    /** Its category's, with the acceleration that its weight leaves. */
    static TrainPerformance of(PlannedRun run) {
        TrainPerformance usual = of(run.category());
        return new TrainPerformance(
                usual.starting * Haulage.share(run), usual.fullPowerAt, usual.service, usual.emergency, usual.dwell);
    }

    static TrainPerformance of(Category category) {
        return switch (category) {
            case SUBURBAN -> SUBURBAN;
            case PASSENGER, EMPTY_STOCK, UNKNOWN -> COACHES;
            case FREIGHT, PICK_UP -> WAGONS;
            case LIGHT_LOCOMOTIVE, WORKS -> LIGHT;
        };
    }

    static double fromKmh(double kmh) {
        return kmh / 3.6;
    }

    /** On a climb it may be negative, but a train is taken to have the power to keep crawling. */
    double acceleration(double speed, double perMille) {
        double net = (speed <= fullPowerAt ? starting : starting * fullPowerAt / speed) - GRAVITY * perMille / 1000;
        return speed < CRAWL ? Math.max(net, LEAST_ACCELERATION) : net;
    }

    double brakingDistance(double speed) {
        return speed * speed / (2 * service);
    }

    /** The highest speed for the coming step from which service braking is still down to the target in time. */
    double approaching(double target, double distance) {
        if (distance < 0.01) {
            return target;
        }
        double loss = service * Traffic.STEP_SECONDS;
        return Math.max(target, Math.sqrt(loss * loss + target * target + 2 * service * distance) - loss);
    }
}
