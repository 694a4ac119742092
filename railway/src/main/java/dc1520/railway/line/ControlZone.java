package dc1520.railway.line;

import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.track.Position;
import java.util.List;
import java.util.Map;

/**
 * Points that a shunter may be given to work on the spot.
 *
 * @param guards points outside the zone that must lie so as to protect it
 */
public record ControlZone(
        ControlZoneId id, List<PointId> points, List<SectionId> sections, Map<PointId, Position> guards) {}
