package dc1520.railway.id;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;

/** A line section: the id that the line's file gives it, or else its two stations, as in {@code west~east}. */
public record LineSectionId(@JsonValue String name) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public LineSectionId {}

    /** The id of a section that has none of its own. No id in a file can hold a tilde. */
    public static LineSectionId between(Optional<StationId> from, Optional<StationId> to) {
        return new LineSectionId(from.map(StationId::name).orElse("") + "~"
                + to.map(StationId::name).orElse(""));
    }

    /** Whether the line's file gives it, so that people know it. */
    public boolean given() {
        return !name.contains("~");
    }

    @Override
    public String toString() {
        return name;
    }
}
