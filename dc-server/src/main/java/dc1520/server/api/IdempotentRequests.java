package dc1520.server.api;

import dc1520.server.area.internal.Submission;
import dc1520.server.core.Input;
import dc1520.server.core.Phrase;
import dc1520.server.web.Problems;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes a request that carries an id safe to send again. */
final class IdempotentRequests {
    private IdempotentRequests() {}

    /** The input to give the area. Without an id it acts each time. */
    static Input once(String form, @Nullable UUID id, Input input) {
        return id == null ? input : Submission.of(form, id, input);
    }

    /** The answer to a repeat when what the first request made is no longer there. */
    static RuntimeException ended() {
        return Problems.refused(Phrase.of("repeat.ended"));
    }
}
