package dc1520.server.train;

import dc1520.server.plan.Plans;
import dc1520.server.plan.internal.Amendments;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Gives the plans as they were before each recent change of plan. The describer may go over an event again, and must then
 * conclude what it did at the time: a train that was named and then cancelled, or retimed, still stands on its track.
 */
final class PlanVersions {
    private static final int MOST_KEPT = 16;

    private final Plans plans;
    private final Map<Amendments.Changes, Plans> earlier = new IdentityHashMap<>();
    private Amendments.Changes last;

    PlanVersions(Plans plans) {
        this.plans = plans;
        this.last = plans.amendments().changes();
    }

    /** The changes that held until the last call, if others hold now. */
    Optional<Amendments.Changes> superseded() {
        Amendments.Changes former = last;
        last = plans.amendments().changes();
        return Optional.of(former).filter(any -> former != last);
    }

    /** The plans under some former changes, or else the present ones. */
    Plans under(Optional<Amendments.Changes> changes) {
        if (earlier.size() > MOST_KEPT) {
            earlier.clear();
        }
        return changes.map(former -> earlier.computeIfAbsent(former, plans::under))
                .orElse(plans);
    }

    /** The timetable's runs have changed, and so have all versions. */
    void forget() {
        earlier.clear();
    }
}
