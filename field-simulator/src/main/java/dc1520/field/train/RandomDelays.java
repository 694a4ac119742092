package dc1520.field.train;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import java.util.SplittableRandom;

/**
 * Gives a run its random late start, long stops and lower speed. Each is a function of the seed and the run alone, so
 * that a day has the same ones however its trains are routed.
 */
record RandomDelays(boolean enabled, long seed) {
    static final RandomDelays NONE = new RandomDelays(false, 0);

    /** One run in four starts late, by a quarter of an hour on average and by 45 minutes at most. */
    long lateStart(RunId run) {
        SplittableRandom random = random(run, "start");
        return strikes(random, 0.25) ? seconds(Math.min(2700, 30 + 900 * random.nextExponential())) : 0;
    }

    /** One booked stop in twenty is overstayed, by up to three minutes. */
    long longDwell(RunId run, StationId station) {
        SplittableRandom random = random(run, station.key());
        return strikes(random, 0.05) ? seconds(random.nextDouble(30, 180)) : 0;
    }

    /** One run in seven reaches only this share of its usual top speed. */
    double speedShare(RunId run) {
        SplittableRandom random = random(run, "speed");
        return strikes(random, 1.0 / 7) ? random.nextDouble(0.6, 0.85) : 1;
    }

    private boolean strikes(SplittableRandom random, double probability) {
        return enabled && random.nextDouble() < probability;
    }

    private SplittableRandom random(RunId run, String topic) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + (run + " " + topic).hashCode());
    }

    private static long seconds(double seconds) {
        return Math.round(seconds) * 1000;
    }
}
