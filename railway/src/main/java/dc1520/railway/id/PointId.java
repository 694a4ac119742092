package dc1520.railway.id;

/** A point, or a crossover that moves as one: 25, 5/7. */
public record PointId(StationId station, String name) implements ObjectId {
    @Override
    public ObjectKind kind() {
        return ObjectKind.POINT;
    }
}
