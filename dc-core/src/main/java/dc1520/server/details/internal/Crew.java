package dc1520.server.details.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.Optional;

/** @param reported when the crew reported for work, from which its hours count */
@JsonInclude(JsonInclude.Include.NON_ABSENT)
public record Crew(String driver, Optional<Instant> reported) {
    public static final Crew UNKNOWN = new Crew("", Optional.empty());
}
