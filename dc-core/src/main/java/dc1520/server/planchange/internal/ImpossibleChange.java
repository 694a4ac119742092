package dc1520.server.planchange.internal;

import dc1520.server.core.Phrase;
import java.util.Optional;

/** Ends the drafting of a change that cannot be made. */
final class ImpossibleChange extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase reason;

    ImpossibleChange(Phrase reason) {
        super(reason.code(), null, false, false);
        this.reason = reason;
    }

    static void unless(boolean possible, Phrase reason) {
        if (!possible) {
            throw new ImpossibleChange(reason);
        }
    }

    static <T> T required(Optional<T> field, String name) {
        return field.orElseThrow(() -> new ImpossibleChange(Phrase.of("plan.incomplete", "field", name)));
    }

    Phrase reason() {
        return reason;
    }
}
