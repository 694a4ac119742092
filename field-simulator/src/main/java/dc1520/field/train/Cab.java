package dc1520.field.train;

/** The cab signal and its vigilance device. */
final class Cab {
    record Saved(CabLight light, long nextCheck, long whistlingSince) {
        static final Saved START = new Saved(CabLight.WHITE, NEVER, NEVER);
    }

    private static final long NEVER = Long.MAX_VALUE;
    private static final long BRAKE_AFTER = 7_000;
    private static final long DRIVER_ANSWERS_AFTER = 2_000;

    private CabLight light;
    private long nextCheck;
    private long whistlingSince;

    Cab(Saved saved) {
        light = saved.light();
        nextCheck = saved.nextCheck();
        whistlingSince = saved.whistlingSince();
    }

    Saved save() {
        return new Saved(light, nextCheck, whistlingSince);
    }

    CabLight light() {
        return light;
    }

    /**
     * Shows what the rails bring.
     *
     * @param coded the light that the code stands for, or white for no code
     * @param expected whether a code should be there, so that its end means something
     */
    void receive(CabLight coded, boolean expected, long now) {
        boolean afterStop = light == CabLight.RED_YELLOW || light == CabLight.RED;
        CabLight shown = coded == CabLight.WHITE && afterStop && expected ? CabLight.RED : coded;
        if (shown != light) {
            light = shown;
            nextCheck = shown == CabLight.GREEN ? NEVER : now;
        }
    }

    /** Runs the vigilance checks of a moving train, and tells whether one has gone unanswered for too long. */
    boolean brakes(boolean moving, boolean driverAttentive, long now) {
        if (!moving) {
            whistlingSince = NEVER;
            nextCheck = afterInterval(now);
            return false;
        }
        if (now >= nextCheck) {
            whistlingSince = Math.min(whistlingSince, now);
            nextCheck = afterInterval(now);
        }
        if (whistlingSince != NEVER && driverAttentive && now - whistlingSince >= DRIVER_ANSWERS_AFTER) {
            whistlingSince = NEVER;
        }
        return whistlingSince != NEVER && now - whistlingSince >= BRAKE_AFTER;
    }

    /** The interval varies within its range, so that a driver cannot answer by habit. */
    private long afterInterval(long now) {
        return switch (light) {
            case GREEN -> NEVER;
            case WHITE -> now + 60_000 + Math.floorMod(now * 7, 30_000);
            case YELLOW, RED_YELLOW, RED -> now + 15_000 + Math.floorMod(now * 7, 5_000);
        };
    }
}
