package dc1520.railway.id;

/** A level crossing. */
public record CrossingId(StationId station, String name) implements ObjectId {
    @Override
    public ObjectKind kind() {
        return ObjectKind.CROSSING;
    }
}
