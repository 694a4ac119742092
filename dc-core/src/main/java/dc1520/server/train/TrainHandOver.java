package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.server.core.Input;
import java.time.Instant;

/** An area tells its neighbour which train entered a section of a border station at this field time. */
@JsonTypeName("train-hand-over")
record TrainHandOver(SectionId section, Instant entered, Parity parity, TrainLabel label) implements Input {}
