package dc1520.railway.id;

/** A route: Н-3П, or Н-3П/2 for a variant. */
public record RouteId(StationId station, String name) implements ObjectId {
    @Override
    public ObjectKind kind() {
        return ObjectKind.ROUTE;
    }
}
