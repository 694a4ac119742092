package dc1520.railway.id;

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
}
