package dc1520.railway.id;

import java.util.Locale;

/** Something that reports a state or takes a command. Its text form is {@code station:kind:name}. */
public sealed interface ObjectId
        permits StationId, SectionId, PointId, SignalId, LineEndId, CrossingId, ControlZoneId, RouteId {

    /** The station whose line point reports and commands it. */
    StationId station();

    /** Its name on the station plan, unique among the station's objects of its kind. */
    String name();

    ObjectKind kind();

    default String key() {
        return station().name() + ":" + kind().name().toLowerCase(Locale.ROOT) + ":" + name();
    }

    /** Reads the form that {@link #key()} writes. */
    static ObjectId parse(String key) {
        String[] parts = key.split(":", 3);
        if (parts.length != 3) {
            throw new IllegalArgumentException("'" + key + "' is not of the form station:kind:name");
        }
        return ObjectKind.valueOf(parts[1].toUpperCase(Locale.ROOT)).at(new StationId(parts[0]), parts[2]);
    }
}
