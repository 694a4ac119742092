package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.server.core.Input;
import java.time.Instant;
import java.util.Optional;

/**
 * An area tells its neighbour which train entered a section of a border station at this field time.
 *
 * @param next the index of the first planned call that it had not made by then, if its run comes to any station twice
 */
@JsonTypeName("train-hand-over")
record TrainHandOver(
        SectionId section,
        Instant entered,
        @JsonProperty("parity") Direction direction,
        TrainLabel label,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Integer> next)
        implements Input {}
