package dc1520.server.inbound.internal;

import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.UUID;

/**
 * What an area remembers of a message that it did not refuse.
 *
 * @param subject the plan or the time that it speaks of, by which a later message on the same is found; or empty
 */
public record MessageReceipt(String key, UUID digest, Instant sent, String subject, MessageResult result) {

    /** What became of this message, or the refusal of another one under its id. */
    public MessageResult answering(UUID other) {
        return digest.equals(other) ? result : MessageResult.refused(Phrase.of("repeat.differs"));
    }
}
