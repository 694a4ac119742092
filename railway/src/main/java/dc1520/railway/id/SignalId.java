package dc1520.railway.id;

/** A signal: Н, Ч3, М1. */
public record SignalId(StationId station, String name) implements ObjectId {
    @Override
    public ObjectKind kind() {
        return ObjectKind.SIGNAL;
    }
}
