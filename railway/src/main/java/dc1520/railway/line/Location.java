package dc1520.railway.line;

import dc1520.railway.id.StationId;
import java.util.List;

/** A place that a timetable can name. Stations, posts and halts share one set of ids. */
public sealed interface Location permits Station, Halt {
    StationId id();

    /** As people read it. */
    String name();

    /** Other names by which timetables may call it. */
    List<String> aliases();

    /** Its kilometre, in metres. It is a label, and says nothing of the distance to another place. */
    double ordinate();
}
