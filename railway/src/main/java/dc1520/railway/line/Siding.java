package dc1520.railway.line;

import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;

/**
 * A siding that leaves a line track between stations. Its rails are not described, so its point has no turnout in the
 * track graph. While that point is not locked at plus, no exit signal onto the line section opens.
 *
 * @param lock the zone, named after the siding, whose local control unlocks the point for the crew on the spot
 * @param circuit the one in which the point lies
 * @param offset metres along its line section
 */
public record Siding(PointId point, ControlZoneId lock, SectionId circuit, double offset) {}
