package dc1520.railway.line;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import java.util.List;

/** The stations that one dispatcher controls, in the order of the line file. */
public record Area(AreaId id, String name, List<StationId> stations) {}
