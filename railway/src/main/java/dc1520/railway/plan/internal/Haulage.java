package dc1520.railway.plan.internal;

import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedRun;

/** Tells how a train's weight changes its acceleration. */
public final class Haulage {

    /** A much heavier train is given more locomotives, and a much lighter one is not driven at their full effort. */
    private static final double LEAST_SHARE = 0.55;

    private static final double GREATEST_SHARE = 1.5;
    private static final double LOCOMOTIVE_TONNES = 280;

    /** Of a train that is marked heavy, and whose weight is not given. */
    private static final int HEAVY_TONNES = 6000;

    private Haulage() {}

    /** As a share of the acceleration that is usual in its category. A multiple unit's power grows with its weight. */
    public static double share(PlannedRun run) {
        Load load = run.load().orElse(Load.UNKNOWN);
        int tonnes = load.tonnes() == 0 && load.has(Load.Mark.HEAVY) ? HEAVY_TONNES : load.tonnes();
        int usual = switch (run.category()) {
            case FREIGHT, PICK_UP -> 3500;
            case PASSENGER, EMPTY_STOCK, WORKS, UNKNOWN -> 1000;
            case SUBURBAN, LIGHT_LOCOMOTIVE -> tonnes;
        };
        double share = (usual + LOCOMOTIVE_TONNES) / (tonnes + LOCOMOTIVE_TONNES);
        return tonnes <= 0 ? 1 : Math.max(LEAST_SHARE, Math.min(GREATEST_SHARE, share));
    }
}
