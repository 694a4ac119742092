package dc1520.railway.id;

import org.jspecify.annotations.Nullable;

/** A station's id in files and URLs, such as {@code reference}. It never contains a colon. */
public record StationId(String name) implements ObjectId {
    @Override
    public StationId station() {
        return this;
    }

    @Override
    public ObjectKind kind() {
        return ObjectKind.STATION;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Written out, here and in the commonest other ids, since a record's own is slow until it is fully compiled. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof StationId id && name.equals(id.name);
    }
}
