package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.Input;
import java.time.Instant;
import java.util.Optional;

/**
 * An edit with what its author saw of the train, which may have changed while their form was open.
 *
 * @param number the number that the train had, or an empty text for a section without one; the edit is refused if
 *     that is no longer so
 * @param consist for a description, of which only the fields that differ from this are then taken
 * @param at when they saw it. A swap changes no train's number, so it is refused if either was edited after this.
 */
@JsonTypeName("train-checked-edit")
public record CheckedEdit(TrainEdit edit, Optional<String> number, Optional<Consist> consist, Optional<Instant> at)
        implements Input {}
