package dc1520.railway.id;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    private static final Map<String, ObjectKind> BY_WORD =
            Stream.of(values()).collect(Collectors.toMap(ObjectKind::word, kind -> kind));

    private final String word = name().toLowerCase(Locale.ROOT);

    /** As it stands in an object's key. */
    public String word() {
        return word;
    }

    /** Takes the word in any case. */
    static ObjectKind ofWord(String word) {
        ObjectKind kind = BY_WORD.get(word);
        return kind != null ? kind : valueOf(word.toUpperCase(Locale.ROOT));
    }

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
