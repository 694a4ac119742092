package dc1520.railway.id;

import org.jspecify.annotations.Nullable;

/** A signal: Н, Ч3, М1. */
public record SignalId(StationId station, String name) implements ObjectId {
    @Override
    public ObjectKind kind() {
        return ObjectKind.SIGNAL;
    }

    @Override
    public int hashCode() {
        return 31 * station.hashCode() + name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SignalId id && name.equals(id.name) && station.equals(id.station);
    }
}
