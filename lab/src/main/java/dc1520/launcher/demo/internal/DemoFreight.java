package dc1520.launcher.demo.internal;

import dc1520.launcher.simulation.internal.FreightPlanner;
import dc1520.launcher.simulation.internal.FreightTrain;
import dc1520.railway.Railway;
import dc1520.railway.plan.DayPlan;
import java.util.List;

/** The unscheduled freight of a demo. A day always has the same trains, so a history and a restart agree on them. */
public record DemoFreight(Railway railway, int perDay) {

    private static final long SEED = 1;

    public List<FreightTrain> of(DayPlan plan) {
        return FreightPlanner.plan(railway, plan, perDay, SEED);
    }
}
