package dc1520.railway.yaml;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.NodePath;
import dc1520.railway.problem.Problem;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Checks YAML against a JSON Schema and says what is wrong in plain words. Where a value has a {@code pattern} or several types, its
 * {@code title} is what the message says was expected.
 */
public final class YamlSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final int SHOWN_CHARACTERS = 40;

    /** @param usable whether the values can be read all the same, as they can when only unknown keys were found */
    public record Verdict(List<Problem> problems, boolean usable) {}

    private final JsonNode source;
    private final Schema schema;

    public YamlSchema(String json) {
        this.source = new JsonMapper().readTree(json);
        this.schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(source);
    }

    public Verdict check(Yaml document) {
        List<com.networknt.schema.Error> errors = schema.validate(json(document));
        return new Verdict(
                errors.stream()
                        .map(error -> explain(error, document))
                        .distinct()
                        .toList(),
                errors.stream().allMatch(error -> error.getKeyword().equals("additionalProperties")));
    }

    private Problem explain(com.networknt.schema.Error error, Yaml document) {
        NodePath path = error.getInstanceLocation();
        Yaml value = document;
        String subject = "the file";
        for (int i = 0; i < path.getNameCount(); i++) {
            if (path.getElement(i) instanceof Integer index) {
                value = value.items().get(index);
                subject = "an item of " + subject;
            } else {
                value = value.get(path.getName(i));
                subject = "'" + path.getName(i) + "'";
            }
        }
        JsonNode rules = source;
        NodePath rule = error.getSchemaLocation().getFragment();
        for (int i = 0; i < rule.getNameCount() - 1; i++) {
            rules = rules.path(rule.getName(i));
        }
        String key = String.valueOf(error.getProperty());
        return switch (error.getKeyword()) {
            case "additionalProperties" ->
                Problem.error(
                        value.get(key).place(),
                        unknown(key, rules.path("properties").propertyNames()));
            case "required" -> Problem.error(value.place(), "'" + key + "' is missing from " + subject);
            case "dependentRequired" ->
                Problem.error(
                        value.place(),
                        "'" + key + "' needs '"
                                + rules.path("dependentRequired")
                                        .path(key)
                                        .path(0)
                                        .asString() + "' beside it");
            default -> Problem.error(value.place(), subject + " must be " + expected(rules) + found(value));
        };
    }

    private static String unknown(String key, Collection<String> known) {
        if (key.matches("\\d+")) {
            return "'" + key + "' stands alone; write decimals with a point, and lists inside [ ]";
        }
        return known.stream()
                .filter(candidate -> TypoCheck.near(key, candidate))
                .findFirst()
                .map(meant -> "'" + key + "' is not a setting; did you mean '" + meant + "'?")
                .orElse("'" + key + "' is not a setting; here there are " + String.join(", ", known));
    }

    private static String expected(JsonNode rules) {
        if (rules.has("const")) {
            return rules.path("const").asString();
        }
        if (rules.has("enum")) {
            return "one of "
                    + rules.path("enum").valueStream().map(JsonNode::asString).collect(Collectors.joining(", "));
        }
        if (rules.has("pattern") || (rules.has("title") && rules.path("type").isArray())) {
            return rules.path("title").asString();
        }
        String range = rules.has("maximum") ? " from " + rules.path("minimum") + " to " + rules.path("maximum") : "";
        return switch (rules.path("type").asString("")) {
            case "object" -> "settings of the form 'key: value'";
            case "array" -> "a list of " + rules.path("minItems").asInt(0) + " to " + rules.path("maxItems") + " items";
            case "boolean" -> "true or false";
            case "integer" -> "a whole number" + range;
            case "number" -> "a number" + range;
            default -> "text";
        };
    }

    private static String found(Yaml value) {
        if (!(value.content() instanceof Yaml.Scalar scalar)) {
            return "";
        }
        String text = scalar.text().replaceAll("\\p{Cntrl}", " ");
        if (text.isEmpty()) {
            return ", but it is empty";
        }
        String shown = text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "…" : text;
        return ", not '" + shown + "'" + (scalar.quoted() ? " in quotes" : "");
    }

    private static JsonNode json(Yaml value) {
        if (value.content() instanceof Yaml.Mapping mapping) {
            ObjectNode object = JSON.objectNode();
            mapping.fields().forEach((key, field) -> object.set(key, json(field)));
            return object;
        }
        if (value.content() instanceof Yaml.Sequence sequence) {
            ArrayNode array = JSON.arrayNode();
            sequence.items().forEach(item -> array.add(json(item)));
            return array;
        }
        Yaml.Scalar scalar = (Yaml.Scalar) value.content();
        if (scalar.isNumber()) {
            return scalar.text().contains(".")
                    ? JSON.numberNode(value.number())
                    : JSON.numberNode(Long.parseLong(scalar.text()));
        }
        return scalar.isFlag() ? JSON.booleanNode(Boolean.parseBoolean(scalar.text())) : JSON.stringNode(scalar.text());
    }
}
