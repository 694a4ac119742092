package dc1520.railway.line;

import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import java.util.List;

/** The turnouts that move as one: a single point, or a crossover such as 5/7. That of a {@link Siding} has none. */
public record Point(PointId id, List<Integer> turnoutNodes, List<SectionId> sections) {}
