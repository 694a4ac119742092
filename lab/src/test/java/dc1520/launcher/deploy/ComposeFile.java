package dc1520.launcher.deploy;

import dc1520.railway.wire.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The project's {@code docker-compose.yml}, with its anchors resolved. */
public record ComposeFile(JsonNode root) {
    public static ComposeFile read() throws IOException {
        Path file = Path.of(System.getProperty("project.root"), "docker-compose.yml");
        Object document = new org.yaml.snakeyaml.Yaml().load(Files.readString(file));
        return new ComposeFile(Json.MAPPER.valueToTree(document));
    }

    public List<Service> services() {
        return root.required("services").propertyNames().stream()
                .map(this::service)
                .toList();
    }

    public Service service(String name) {
        return new Service(name, root.required("services").required(name));
    }

    public record Service(String name, JsonNode entry) {
        /** The words after {@code dc}; none for PostgreSQL and Kafka. */
        public List<String> arguments() {
            return entry.has("command")
                    ? List.of(entry.get("command").asString().split("\\s+"))
                    : List.of();
        }

        public Map<String, String> environment() {
            Map<String, String> variables = new LinkedHashMap<>();
            entry.path("environment").forEachEntry((variable, value) -> variables.put(variable, value.asString()));
            return variables;
        }

        /** The program and its arguments. */
        public List<String> healthCheck() {
            return texts(entry.path("healthcheck").path("test")).stream()
                    .skip(1)
                    .toList();
        }

        /** The services that must be healthy, or have ended well, before this one starts. */
        public List<String> dependsOn() {
            return List.copyOf(entry.path("depends_on").propertyNames());
        }

        public List<String> list(String key) {
            return texts(entry.path(key));
        }

        private static List<String> texts(JsonNode array) {
            return array.valueStream().map(JsonNode::asString).toList();
        }
    }
}
