package dc1520.server.journal;

import dc1520.railway.id.AreaId;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * How far an area has got in Kafka. It commits with the inputs, so none is lost or taken twice.
 *
 * @param offsets the next offset to read, by the id of the topic; a topic that was made anew has another id
 * @param outbox hand-overs that Kafka had not yet acknowledged
 */
public record Progress(Map<String, Long> offsets, List<Parcel> outbox) {
    static final Progress NONE = new Progress(Map.of(), List.of());

    /** An input for another area. */
    public record Parcel(AreaId to, JsonNode input) {}
}
