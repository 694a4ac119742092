package dc1520.server.train;

import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.plan.Plans;
import java.time.Instant;
import java.util.Optional;

/**
 * A train's run and number, with how sure they are.
 *
 * @param system whether the number is made up
 * @param doubtful whether the describer had to guess that this train is the one
 * @param edited when a person last changed it
 */
record TrainLabel(
        RunId run, String number, boolean system, boolean doubtful, Consist consist, Optional<Instant> edited) {
    static TrainLabel of(PlannedRun run) {
        return new TrainLabel(run.id(), run.number(), false, false, Consist.UNKNOWN, Optional.empty());
    }

    /** That of its planned run, or else the one that its number implies. */
    Category category(Plans plans) {
        return plans.run(run).map(PlannedRun::category).orElseGet(() -> Category.ofNumber(number));
    }

    TrainLabel doubted() {
        return new TrainLabel(run, number, system, true, consist, edited);
    }

    TrainLabel confirmed(Instant at) {
        return new TrainLabel(run, number, system, false, consist, Optional.of(at));
    }

    /** The later edit by a person counts; failing that, a made-up number never displaces a real one. */
    boolean yieldsTo(TrainLabel other) {
        int order = edited.orElse(Instant.MIN).compareTo(other.edited.orElse(Instant.MIN));
        return order == 0 ? system || !other.system : order < 0;
    }
}
