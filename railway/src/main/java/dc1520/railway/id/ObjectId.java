package dc1520.railway.id;

/** Something that reports a state or takes a command. Its text form is {@code station:kind:name}. */
public sealed interface ObjectId
        permits StationId, SectionId, PointId, SignalId, LineEndId, CrossingId, ControlZoneId, RouteId {

    /** The station whose line point reports and commands it. */
    StationId station();

    /** Its name on the station plan, unique among the station's objects of its kind. */
    String name();

    ObjectKind kind();

    default String key() {
        return station().name() + ":" + kind().word() + ":" + name();
    }

    /** Reads the form that {@link #key()} writes. */
    static ObjectId parse(String key) {
        int first = key.indexOf(':');
        int second = key.indexOf(':', first + 1);
        if (second < 0) {
            throw new IllegalArgumentException("'" + key + "' is not of the form station:kind:name");
        }
        return ObjectKind.ofWord(key.substring(first + 1, second))
                .at(new StationId(key.substring(0, first)), key.substring(second + 1));
    }
}
