package dc1520.server.graph;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A person sets a row's times right. A time that is given as they saw it is left as it is now.
 *
 * @param row the row as it is stored, which lets a row be corrected after the area has forgotten it
 * @param seen the times that the person started from; by default those of {@code row}
 * @param others the run's stored rows, since an area has only the recent ones at its own stations
 */
@JsonTypeName("correct-times")
public record CorrectTimes(
        Person person,
        ExecutedCall row,
        Optional<Instant> arrival,
        Optional<Instant> departure,
        String reason,
        Optional<Times> seen,
        List<ExecutedCall> others)
        implements Input {

    public record Times(Optional<Instant> arrival, Optional<Instant> departure) {

        public static Times of(ExecutedCall row) {
            return new Times(row.call().arrival(), row.call().departure());
        }

        /** Those that there are, the arrival first. */
        List<Instant> present() {
            return Stream.concat(arrival.stream(), departure.stream()).toList();
        }
    }

    /** The first release's journal has no {@code others}. */
    public CorrectTimes {
        others = Objects.requireNonNullElse(others, List.of());
    }

    public CorrectTimes(
            Person person, ExecutedCall row, Optional<Instant> arrival, Optional<Instant> departure, String reason) {
        this(person, row, arrival, departure, reason, Optional.empty(), List.of());
    }
}
