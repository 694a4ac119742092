package dc1520.server.openapi;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * An interface whose records are told apart in JSON by the value of one property.
 *
 * @param tags that value for each record that {@code @JsonSubTypes} lists
 */
record TaggedUnion(Class<?> base, String property, Map<Class<?>, String> tags) {
    /** The union that this type is, or belongs to. */
    static Optional<TaggedUnion> around(Class<?> type) {
        MergedAnnotation<JsonTypeInfo> found = MergedAnnotations.from(
                        type, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                .get(JsonTypeInfo.class);
        if (!found.isPresent() || !(found.getSource() instanceof Class<?> base)) {
            return Optional.empty();
        }
        JsonTypeInfo info = found.synthesize();
        JsonSubTypes variants = base.getAnnotation(JsonSubTypes.class);
        if (info.use() != JsonTypeInfo.Id.NAME || info.include() != JsonTypeInfo.As.PROPERTY) {
            throw new IllegalArgumentException(
                    "For the OpenAPI document, " + base + " must name its records in a property");
        }
        Map<Class<?>, String> tags = new LinkedHashMap<>();
        for (JsonSubTypes.Type variant : variants == null ? new JsonSubTypes.Type[0] : variants.value()) {
            tags.put(variant.value(), variant.name());
        }
        return Optional.of(new TaggedUnion(base, info.property(), tags));
    }

    String tagOf(Class<?> variant) {
        JsonTypeName own = variant.getAnnotation(JsonTypeName.class);
        String byDefault = variant.getName().substring(variant.getPackageName().length() + 1);
        return tags.getOrDefault(variant, own == null ? byDefault : own.value());
    }
}
