package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.server.core.Input;
import java.time.Instant;

/** An area tells its neighbour which train entered a section of a border station at this field time. */
@JsonTypeName("train-hand-over")
record TrainHandOver(
        SectionId section,
        Instant entered,
        @JsonProperty("parity") Direction direction,
        TrainLabel label) implements Input {}
