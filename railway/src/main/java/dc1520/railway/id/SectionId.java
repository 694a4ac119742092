package dc1520.railway.id;

import org.jspecify.annotations.Nullable;

/** A track section: НП, 1СП, 3П or a block. */
public record SectionId(StationId station, String name) implements ObjectId {
    @Override
    public ObjectKind kind() {
        return ObjectKind.SECTION;
    }

    @Override
    public int hashCode() {
        return 31 * station.hashCode() + name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof SectionId id && name.equals(id.name) && station.equals(id.station);
    }
}
