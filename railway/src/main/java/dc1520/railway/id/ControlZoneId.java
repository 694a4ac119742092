package dc1520.railway.id;

/** A group of points that can be given to local control. */
public record ControlZoneId(StationId station, String name) implements ObjectId {
    @Override
    public ObjectKind kind() {
        return ObjectKind.ZONE;
    }
}
