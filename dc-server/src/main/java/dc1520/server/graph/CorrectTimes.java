package dc1520.server.graph;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.time.Instant;
import java.util.Optional;

/**
 * A person sets a row's times right.
 *
 * @param row the row as it is stored, which lets a row be corrected after the area has forgotten it
 */
@JsonTypeName("correct-times")
public record CorrectTimes(
        Person person, ExecutedCall row, Optional<Instant> arrival, Optional<Instant> departure, String reason)
        implements Input {}
