package dc1520.launcher.released;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Finds the changes between two OpenAPI documents that could break a client of the earlier one. */
public final class ApiChanges {
    public static final String FILE = "openapi.json.xz";

    private static final Set<String> PROSE = Set.of("summary", "description", "example", "tags");
    private static final Set<String> LIMITS =
            Set.of("enum", "pattern", "format", "minimum", "maximum", "minLength", "maxLength", "minItems", "maxItems");

    private final JsonNode released;
    private final JsonNode today;
    private final boolean releaseStatesNulls;
    private final Set<String> followed = new HashSet<>();
    private final List<String> breaks = new ArrayList<>();

    private ApiChanges(JsonNode released, JsonNode today) {
        this.released = released;
        this.today = today;
        releaseStatesNulls = released.path("components").findValues("type").stream()
                .anyMatch(type -> type.toString().contains("\"null\""));
    }

    public static List<String> breaks(JsonNode released, JsonNode today) {
        ApiChanges changes = new ApiChanges(released, today);
        changes.compareNamed("", released.path("paths"), today.path("paths"), false);
        changes.compareNamed(
                "securitySchemes",
                released.at("/components/securitySchemes"),
                today.at("/components/securitySchemes"),
                false);
        return changes.breaks;
    }

    /** Takes objects whose fields are names, such as paths or properties, and not keywords. */
    private void compareNamed(String path, JsonNode was, JsonNode is, boolean request) {
        was.forEachEntry((name, part) -> compare((path + " " + name).strip(), part, is.path(name), request));
    }

    /** @param request whether the client writes this part, so that a new demand on it is a break */
    private void compare(String path, JsonNode was, JsonNode is, boolean request) {
        if (is.isMissingNode()) {
            breaks.add(path + " is gone");
        } else if (was.isArray()) {
            for (JsonNode entry : was) {
                if (is.valueStream().noneMatch(entry::equals)) {
                    breaks.add(path + " has lost " + entry);
                } else if (entry.isObject()) {
                    compare(path, entry, entry, request);
                }
            }
        } else if (was.isObject()) {
            // A request may come to allow null. An answer may not, unless the release marked no field as nullable.
            boolean nullIsNoBreak = request || !releaseStatesNulls;
            compareKeywords(path, was, nullIsNoBreak && was.equals(withoutNull(was)) ? withoutNull(is) : is, request);
        } else if (!was.equals(is)) {
            breaks.add(path + " was " + was + " and is " + is);
        }
    }

    private void compareKeywords(String path, JsonNode was, JsonNode is, boolean request) {
        was.forEachEntry((keyword, part) -> {
            if (keyword.equals("properties")) {
                compareNamed(path, part, is.path(keyword), request);
            } else if (keyword.equals("allOf")) {
                for (int i = 0; i < part.size(); i++) {
                    compare(path, part.get(i), is.path(keyword).path(i), request);
                }
                if (request && is.path(keyword).size() > part.size()) {
                    breaks.add(path + " has a new part");
                }
            } else if (!PROSE.contains(keyword)
                    && !keyword.equals("parameters")
                    && !(request && keyword.equals("required"))) {
                compare(path + " " + keyword, part, is.path(keyword), request || keyword.equals("requestBody"));
            }
        });
        compareParameters(path, was.path("parameters"), is.path("parameters"));
        if (!was.has("requestBody") && is.at("/requestBody/required").asBoolean(false)) {
            breaks.add(path + " now requires a body");
        }
        if (request) {
            findNewDemands(path, was, is);
        }
        String reference = was.path("$ref").asString("");
        if (!reference.isEmpty() && followed.add(reference + request)) {
            String pointer = reference.substring(1);
            compare(pointer.substring(pointer.lastIndexOf('/') + 1), released.at(pointer), today.at(pointer), request);
        }
    }

    /** The schema of the other values, if this one also takes {@code null}. */
    private static JsonNode withoutNull(JsonNode schema) {
        if (schema.path("anyOf").size() == 2
                && schema.at("/anyOf/1/type").asString("").equals("null")) {
            return schema.at("/anyOf/0");
        }
        if (schema.path("type").size() == 2 && schema.at("/type/1").asString("").equals("null")) {
            return schema.deepCopy().asObject().set("type", schema.at("/type/0"));
        }
        return schema;
    }

    private void findNewDemands(String path, JsonNode was, JsonNode is) {
        JsonNode required = is.path("required");
        if (required.isBoolean()
                && required.asBoolean()
                && !was.path("required").asBoolean(false)) {
            breaks.add(path + " is now required");
        }
        for (JsonNode field : required) {
            if (was.path("required").valueStream().noneMatch(field::equals)) {
                breaks.add(path + " now requires " + field);
            }
        }
        LIMITS.stream()
                .filter(limit -> is.has(limit) && !was.has(limit))
                .forEach(limit -> breaks.add(path + " has a new " + limit));
    }

    private void compareParameters(String path, JsonNode was, JsonNode is) {
        was.forEach(parameter -> compare(path + " " + name(parameter), parameter, find(is, parameter), true));
        for (JsonNode parameter : is) {
            if (parameter.path("required").asBoolean(false)
                    && find(was, parameter).isMissingNode()) {
                breaks.add(path + " now requires " + name(parameter));
            }
        }
    }

    private static JsonNode find(JsonNode parameters, JsonNode wanted) {
        return parameters
                .valueStream()
                .filter(each -> name(each).equals(name(wanted)))
                .findFirst()
                .orElse(parameters.path(-1));
    }

    private static String name(JsonNode parameter) {
        return parameter.path("in").asString("") + " " + parameter.path("name").asString("");
    }
}
