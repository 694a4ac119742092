package dc1520.server.inbound.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Phrase;
import java.util.Optional;

/**
 * What became of a message.
 *
 * @param run that of its train, if that is known
 * @param cause why it was not simply applied
 */
@JsonInclude(JsonInclude.Include.NON_ABSENT)
public record MessageResult(Outcome outcome, Optional<RunId> run, Optional<Phrase> cause) {

    /** Of the parts of one message, the one that comes last here gives the outcome. */
    public enum Outcome {
        /** It agrees with what is known. */
        UNCHANGED,
        /** A later message has overtaken it. */
        OUTDATED,
        APPLIED,
        /** It is kept until its train is known, or until the indications give a time to compare. */
        WAITING,
        /** Some of it differs from what was tracked or typed, and a dispatcher is asked. The rest is applied. */
        CLASH,
        /** Nothing was done. */
        REFUSED
    }

    public static MessageResult refused(Phrase cause) {
        return new MessageResult(Outcome.REFUSED, Optional.empty(), Optional.of(cause));
    }
}
