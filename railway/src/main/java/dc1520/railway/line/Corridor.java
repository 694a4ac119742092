package dc1520.railway.line;

import dc1520.railway.id.StationId;
import java.util.List;

/**
 * A chain of neighbouring stations in the odd direction: the main line or a branch. A junction stands in each corridor
 * that it joins. The mimic and the graph are drawn by corridor.
 */
public record Corridor(String id, String name, List<StationId> stations) {}
