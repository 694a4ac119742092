package dc1520.railway.id;

import org.jspecify.annotations.Nullable;

/** A point, or a crossover that moves as one: 25, 5/7. */
public record PointId(StationId station, String name) implements ObjectId {
    @Override
    public ObjectKind kind() {
        return ObjectKind.POINT;
    }

    @Override
    public int hashCode() {
        return 31 * station.hashCode() + name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PointId id && name.equals(id.name) && station.equals(id.station);
    }
}
