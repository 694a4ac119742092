package dc1520.railway.id;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** A dispatcher area. */
public record AreaId(@JsonValue String name) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public AreaId {}

    @Override
    public String toString() {
        return name;
    }
}
