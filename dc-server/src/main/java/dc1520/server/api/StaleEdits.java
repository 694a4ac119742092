package dc1520.server.api;

import dc1520.server.core.Phrase;
import dc1520.server.web.Problems;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.web.ErrorResponseException;

/** Answers an edit that conflicts with a later change, giving the record as it is now so that the person can go on. */
final class StaleEdits {

    private static final Set<String> CODES = Set.of(
            "graph.stale",
            "graph.stale-corrected",
            "annotation.stale",
            "train.stale-number",
            "train.stale-consist",
            "train.stale-swap");

    private StaleEdits() {}

    /** Any other refusal is answered as usual. */
    static Function<Phrase, RuntimeException> refusedWith(Supplier<Object> current) {
        return reason -> {
            ErrorResponseException problem = Problems.refused(reason);
            if (CODES.contains(reason.code())) {
                problem.getBody().setProperty("current", current.get());
            }
            return problem;
        };
    }
}
