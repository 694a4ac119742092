package dc1520.server.runtime.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dc1520.server.journal.Reel;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message of an area's stream to a screen.
 *
 * @param seq the number of the latest change
 * @param speed railway seconds in one real second
 * @param views absent from a heartbeat
 */
public record StreamMessage(
        Type type,
        long seq,
        Instant now,
        double speed,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Reel.Keyed> views) {
    public enum Type {
        @JsonProperty("snapshot")
        SNAPSHOT,
        @JsonProperty("changes")
        CHANGES,
        @JsonProperty("heartbeat")
        HEARTBEAT
    }
}
