package dc1520.server.train;

import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import java.time.Instant;
import java.util.Optional;

/**
 * Who a train is.
 *
 * @param system whether the number is made up
 * @param doubtful whether the describer had to guess that this train is the one
 * @param edited when a person last changed it
 */
record Label(RunId run, String number, boolean system, boolean doubtful, Consist consist, Optional<Instant> edited) {
    static Label of(PlannedRun run) {
        return new Label(run.id(), run.number(), false, false, Consist.UNKNOWN, Optional.empty());
    }

    Label doubted() {
        return new Label(run, number, system, true, consist, edited);
    }

    Label confirmed(Instant at) {
        return new Label(run, number, system, false, consist, Optional.of(at));
    }

    /** The later word of a person counts; failing that, a made-up number never displaces a real one. */
    boolean yieldsTo(Label other) {
        int order = edited.orElse(Instant.MIN).compareTo(other.edited.orElse(Instant.MIN));
        return order == 0 ? system || !other.system : order < 0;
    }
}
