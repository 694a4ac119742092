package dc1520.server.openapi;

import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;

/** Builds the elementary schemas of OpenAPI 3.1. */
final class Schemas {
    private Schemas() {}

    static Schema<Object> anything() {
        return new JsonSchema();
    }

    static Schema<Object> of(String type) {
        Schema<Object> schema = anything();
        schema.addType(type);
        return schema;
    }

    static Schema<Object> of(String type, String format) {
        Schema<Object> schema = of(type);
        schema.setFormat(format);
        return schema;
    }

    static Schema<Object> oneOfTexts(List<String> texts) {
        Schema<Object> schema = of("string");
        texts.forEach(schema::addEnumItemObject);
        return schema;
    }

    static Schema<Object> arrayOf(Schema<?> items) {
        Schema<Object> schema = of("array");
        schema.setItems(items);
        return schema;
    }

    /** Lets a schema, which it may change, take {@code null} as well. */
    static Schema<Object> orNull(Schema<Object> schema) {
        if (schema.getTypes() == null) {
            Schema<Object> either = anything();
            either.addAnyOfItem(schema).addAnyOfItem(of("null"));
            return either;
        }
        schema.addType("null");
        if (schema.getEnum() != null) {
            schema.addEnumItemObject(null);
        }
        return schema;
    }
}
