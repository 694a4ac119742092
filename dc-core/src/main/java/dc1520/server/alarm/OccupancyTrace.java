package dc1520.server.alarm;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import java.time.Instant;
import java.util.Optional;

/**
 * The latest occupancy of a section.
 *
 * @param entry how the movement came in, where only one way is possible
 * @param stamp the field's own time of the last change
 */
record OccupancyTrace(
        SectionId section,
        Origin origin,
        Optional<Entry> entry,
        Instant dropped,
        Optional<Instant> cleared,
        Instant stamp) {
    /** What the occupancy is taken to be. */
    enum Origin {
        /** Not judged yet. */
        OPEN,
        MOVEMENT,
        /** It has raised an alarm already, so its clearing raises no other. */
        SUSPECT
    }

    record Entry(SectionId from, Direction heading) {}

    boolean occupied() {
        return cleared.isEmpty();
    }

    boolean cameFrom(SectionId other) {
        return entry.filter(way -> way.from().equals(other)).isPresent();
    }

    OccupancyTrace judged(Origin as, Optional<Entry> by) {
        return new OccupancyTrace(section, as, by, dropped, cleared, stamp);
    }

    OccupancyTrace reading(Optional<Instant> clearSince, Instant at) {
        return new OccupancyTrace(section, origin, entry, dropped, clearSince, at);
    }
}
