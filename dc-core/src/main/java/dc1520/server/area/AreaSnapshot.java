package dc1520.server.area;

import dc1520.server.core.Desk;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * All that an area remembers, by capability. A capability that the snapshot lacks starts empty, so a later release
 * may add one. Each state has a version of its own, and {@code version} is that of the rest.
 */
public record AreaSnapshot(int version, Desk.State desk, Map<String, JsonNode> capabilities) {
    static final int VERSION = 1;
}
