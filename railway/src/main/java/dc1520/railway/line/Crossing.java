package dc1520.railway.line;

import dc1520.railway.id.CrossingId;
import dc1520.railway.id.SectionId;
import java.util.List;

/**
 * A level crossing, in a throat or between stations.
 *
 * @param sections the sections that the road crosses, one for each track
 * @param approach metres before the road at which a coming train starts the lights
 */
public record Crossing(CrossingId id, double ordinate, List<SectionId> sections, double approach, boolean barriers) {}
