package dc1520.launcher.released;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dc1520.railway.wire.Json;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Checks JSON against the schemas of an OpenAPI document. A field that a schema does not list is a violation too. */
public final class ApiDocument {
    /** The copy from which the browser's types are generated. */
    public static final Path COMMITTED = Path.of(System.getProperty("project.root"), "web-ui/openapi.json");

    private final ObjectNode schemas;
    private final Map<JsonNode, Schema> compiled = new HashMap<>();

    public ApiDocument(JsonNode document) {
        schemas = document.at("/components/schemas").deepCopy().asObject();
        for (JsonNode schema : schemas) {
            JsonNode own = schema.has("allOf") ? schema.at("/allOf/1") : schema;
            if (own.asObject().remove("discriminator") == null && own.has("properties")) {
                own.asObject().put("additionalProperties", false);
            }
        }
    }

    public static ApiDocument committed() {
        return new ApiDocument(Json.MAPPER.readTree(COMMITTED));
    }

    public JsonNode schema(String name) {
        return schemas.required(name);
    }

    /** The schema may refer to those of the document. */
    public List<String> violations(JsonNode schema, JsonNode value) {
        return compiled.computeIfAbsent(schema, this::compile).validate(value).stream()
                .map(Object::toString)
                .toList();
    }

    private Schema compile(JsonNode schema) {
        ObjectNode whole = schema.deepCopy().asObject();
        whole.set("$defs", schemas);
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"));
    }
}
