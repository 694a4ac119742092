package dc1520.railway.id;

/** The kinds of object that report a state or take a command. */
public enum ObjectKind {
    STATION,
    SECTION,
    POINT,
    SIGNAL,
    LINE_END,
    CROSSING,
    ZONE,
    ROUTE;

    /** The id of the object of this kind that has this name at this station. */
    public ObjectId at(StationId station, String name) {
        return switch (this) {
            case STATION -> station;
            case SECTION -> new SectionId(station, name);
            case POINT -> new PointId(station, name);
            case SIGNAL -> new SignalId(station, name);
            case LINE_END -> new LineEndId(station, name);
            case CROSSING -> new CrossingId(station, name);
            case ZONE -> new ControlZoneId(station, name);
            case ROUTE -> new RouteId(station, name);
        };
    }
}
