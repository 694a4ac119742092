package dc1520.railway.plan;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/**
 * One journey of one train. A number recurs each day and may change on the way, so a run has an identity of its own.
 * A planned run's id is its service day and first number, as in {@code 2026-03-01/6301}.
 */
public record RunId(@JsonValue String text) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public RunId {}

    @Override
    public String toString() {
        return text;
    }
}
