package dc1520.field.signalling;

import java.util.List;

/** Follows a movement through a locked route, and releases the route behind it. */
sealed interface RouteLocking permits SectionLocking, SignalLocking {

    static RouteLocking of(RouteSetting route, RouteDevices devices) {
        return devices.sections().isEmpty() ? new SignalLocking(route, devices) : new SectionLocking(route, devices);
    }

    /** Whether it still holds the section with this place in the route. */
    boolean holds(int index);

    boolean holdsAny();

    /** Whether nothing of it has been released. */
    boolean whole();

    boolean unused();

    boolean entered();

    /** The number of sections, from the first, that the movement has come to. */
    int reached();

    /** Whether the whole movement is beyond the signal, or has cleared the first section. */
    boolean signalPassed();

    List<TrackCircuit> held();

    /** Called at the moment when a section of the station begins to read occupied. */
    default void noteOccupied(TrackCircuit circuit) {}

    /** Notes where the movement is. */
    void follow();

    /** Releases what the movement has left. */
    void release();

    /** Makes a whole route ready for another movement. */
    void rewind();

    void releaseAll();

    List<String> save();

    void restore(List<String> saved);
}
