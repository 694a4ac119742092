package dc1520.server.cluster;

import dc1520.railway.wire.Json;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes and reads calls. A call travels under its class's name unless it has been given a lasting one, which lets
 * servers of different releases call each other after the class has moved.
 */
final class CallCodec {
    private static final String NAME = "call";

    private final Map<String, String> lastingNames = new ConcurrentHashMap<>();
    private final Map<String, String> classNames = new ConcurrentHashMap<>();

    void name(Class<? extends Call<?>> type, String lastingName) {
        lastingNames.put(type.getName(), lastingName);
        classNames.put(lastingName, type.getName());
    }

    byte[] write(Call<?> call) {
        return Json.MAPPER.writeValueAsBytes(renamed(Json.MAPPER.valueToTree(call), lastingNames));
    }

    Call<?> read(byte[] body) {
        return Json.MAPPER.treeToValue(renamed(Json.MAPPER.readValue(body, ObjectNode.class), classNames), Call.class);
    }

    private static ObjectNode renamed(ObjectNode call, Map<String, String> names) {
        String name = call.path(NAME).asString();
        return call.put(NAME, names.getOrDefault(name, name));
    }
}
