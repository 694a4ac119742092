package dc1520.railway.line;

import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.track.Position;
import java.util.Optional;

/**
 * A joint that stands closer to a turnout than the clearance point, so that vehicles in the neighbouring section may
 * be struck. It concerns a route that runs over {@code point} in {@code position}.
 *
 * @param section must be clear for such a route, unless the guard is in position
 * @param guard a point that such a route must also set and lock, so that nothing can be led toward it
 */
public record Fouling(PointId point, Position position, Optional<SectionId> section, Optional<Guard> guard) {
    public record Guard(PointId point, Position position) {}
}
