package dc1520.server.forecast;

import dc1520.railway.plan.RunId;
import dc1520.server.area.AreaCore;
import dc1520.server.routing.Policy;
import dc1520.server.train.Train;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Says when the optimised order should be found afresh: every minute, and as soon as a new train is seen. */
public final class Replanning {
    private static final Duration EVERY = Duration.ofMinutes(1);

    private Instant last = Instant.EPOCH;
    private Set<RunId> known = Set.of();

    /** Whether an area follows the optimised order. */
    public static boolean wanted(AreaCore core) {
        return core.reader().routingPolicy() == Policy.OPTIMISED;
    }

    /** The runs that an area has in sight. */
    public static List<RunId> inSight(AreaCore core) {
        return core.reader().trains().stream().map(Train::run).toList();
    }

    /** A true answer counts as a plan made. */
    public boolean due(Instant now, Collection<RunId> inSight) {
        if (now.isBefore(last.plus(EVERY)) && known.containsAll(inSight)) {
            return false;
        }
        last = now;
        known = Set.copyOf(inSight);
        return true;
    }
}
