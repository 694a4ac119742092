package dc1520.server.web.internal;

import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Json;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Finds the area that a request is about, before its controller runs. It may block. */
public interface AreaLocator {
    /** Empty if this server is to answer: any server can, or the request names nothing that the line has. */
    Optional<AreaId> areaOf(Request request);

    /** What a locator sees of a request. Nothing in it has been validated. */
    record Request(Map<String, String> pathVariables, byte[] body) {
        public String pathVariable(String name) {
            return Objects.requireNonNull(pathVariables.get(name), name);
        }

        /** The text at a JSON pointer in the body. A malformed body has none; the controller refuses it. */
        public Optional<String> bodyText(String pointer) {
            try {
                return Optional.of(Json.MAPPER.readTree(body).at(pointer))
                        .filter(node -> node.isValueNode() && !node.isNull())
                        .map(JsonNode::asString);
            } catch (JacksonException malformed) {
                return Optional.empty();
            }
        }
    }

    /** Any server answers the route. */
    @Component
    final class AnyServer implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            return Optional.empty();
        }
    }
}
