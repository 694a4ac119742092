package dc1520.railway.id;

/** A station's end of one line track. */
public record LineEndId(StationId station, String name) implements ObjectId {
    @Override
    public ObjectKind kind() {
        return ObjectKind.LINE_END;
    }
}
