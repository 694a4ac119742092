package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.plan.Plans;
import dc1520.server.train.internal.TrainNumberFormat;
import java.time.Instant;
import java.util.Optional;

/**
 * A train's run and number, with how sure they are.
 *
 * @param system whether the number is made up
 * @param doubtful whether the describer had to guess that this train is the one
 * @param edited when a person last changed it
 * @param renumbered whether a person's number has set aside the changes of number that its run has in the plan
 */
record TrainLabel(
        RunId run,
        String number,
        boolean system,
        boolean doubtful,
        Consist consist,
        Optional<Instant> edited,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean renumbered) {

    TrainLabel(RunId run, String number, boolean system, boolean doubtful, Consist consist, Optional<Instant> edited) {
        this(run, number, system, doubtful, consist, edited, false);
    }

    static TrainLabel of(PlannedRun run) {
        return new TrainLabel(
                run.id(),
                run.number(),
                TrainNumberFormat.madeUp(run.number()),
                false,
                Consist.UNKNOWN,
                Optional.empty());
    }

    /** That of its planned run, or else the one that its number implies. */
    Category category(Plans plans) {
        return plans.run(run).map(PlannedRun::category).orElseGet(() -> Category.ofNumber(number));
    }

    TrainLabel doubted() {
        return doubted(true);
    }

    TrainLabel doubted(boolean doubt) {
        return new TrainLabel(run, number, system, doubt, consist, edited, renumbered);
    }

    TrainLabel numbered(String other) {
        return new TrainLabel(run, other, system, doubtful, consist, edited, renumbered);
    }

    TrainLabel confirmed(Instant at) {
        return new TrainLabel(run, number, system, false, consist, Optional.of(at), renumbered);
    }

    /** The later edit by a person counts; failing that, a made-up number never displaces a real one. */
    boolean yieldsTo(TrainLabel other) {
        int order = edited.orElse(Instant.MIN).compareTo(other.edited.orElse(Instant.MIN));
        return order == 0 ? system || !other.system : order < 0;
    }
}
