package dc1520.server.openapi;

import com.fasterxml.jackson.annotation.JsonValue;
import dc1520.railway.id.ObjectId;
import dc1520.server.core.View;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Method;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Gives the schema of the JSON form of a Java type. It fails on a type whose form it does not know. */
final class TypeSchemas {
    private final JsonMapper mapper;
    private final SchemaCatalogue catalogue;
    private final Direction direction;

    TypeSchemas(JsonMapper mapper, SchemaCatalogue catalogue, Direction direction) {
        this.mapper = mapper;
        this.catalogue = catalogue;
        this.direction = direction;
    }

    /** The schema of a value that is not null. */
    Schema<Object> of(DeclaredType type) {
        Class<?> raw = type.raw();
        if (raw == Optional.class) {
            return of(type.argument(0));
        }
        if (Collection.class.isAssignableFrom(raw)) {
            return Schemas.arrayOf(element(type.argument(0)));
        }
        if (Map.class.isAssignableFrom(raw)) {
            Schema<Object> map = Schemas.of("object");
            map.setAdditionalProperties(element(type.argument(1)));
            return map;
        }
        return scalar(raw).orElseGet(() -> structure(raw));
    }

    private Schema<Object> element(DeclaredType type) {
        return type.mayBeNull() ? Schemas.orNull(of(type)) : of(type);
    }

    private Optional<Schema<Object>> scalar(Class<?> type) {
        if (type.isEnum()) {
            return Optional.of(Schemas.oneOfTexts(Stream.of(type.getEnumConstants())
                    .map(constant -> mapper.valueToTree(constant).asString())
                    .toList()));
        }
        Schema<Object> plain = null;
        if (type == Object.class) {
            plain = Schemas.anything();
        } else if (type == String.class || ObjectId.class.isAssignableFrom(type)) {
            plain = Schemas.of("string");
        } else if (Set.of(boolean.class, Boolean.class).contains(type)) {
            plain = Schemas.of("boolean");
        } else if (Set.of(int.class, Integer.class, OptionalInt.class).contains(type)) {
            plain = Schemas.of("integer", "int32");
        } else if (Set.of(long.class, Long.class, OptionalLong.class).contains(type)) {
            plain = Schemas.of("integer", "int64");
        } else if (Set.of(double.class, Double.class, OptionalDouble.class).contains(type)) {
            plain = Schemas.of("number", "double");
        } else if (type == UUID.class) {
            plain = Schemas.of("string", "uuid");
        } else if (type == Instant.class) {
            plain = Schemas.of("string", "date-time");
        } else if (type == LocalDate.class) {
            plain = Schemas.of("string", "date");
        } else if (type == Duration.class) {
            plain = Schemas.of("string", "duration");
        }
        return Optional.ofNullable(plain);
    }

    private Schema<Object> structure(Class<?> type) {
        for (Method method : type.getMethods()) {
            if (method.isAnnotationPresent(JsonValue.class)) {
                return of(DeclaredType.of(method.getAnnotatedReturnType()));
            }
        }
        if (type == View.class) {
            // Which view it is follows from the topic beside it.
            return catalogue.reference(type, direction, Schemas::anything);
        }
        Optional<TaggedUnion> union = TaggedUnion.around(type);
        if (type.isRecord() && type.getTypeParameters().length == 0) {
            return catalogue.reference(
                    type, direction, () -> union.map(it -> variant(it, type)).orElseGet(() -> object(type)));
        }
        Schema<Object> choice = Schemas.anything();
        union
                .filter(it -> !it.tags().isEmpty())
                .orElseThrow(() -> new IllegalArgumentException("The OpenAPI document cannot describe " + type))
                .tags()
                .keySet()
                .stream()
                .filter(type::isAssignableFrom)
                .forEach(variant -> choice.addOneOfItem(structure(variant)));
        return choice;
    }

    private Schema<Object> variant(TaggedUnion union, Class<?> type) {
        Schema<Object> own = object(type);
        own.addProperty(union.property(), Schemas.oneOfTexts(List.of(union.tagOf(type))));
        own.addRequiredItem(union.property());
        if (!union.tags().containsKey(type)) {
            return own;
        }
        Schema<Object> variant = Schemas.anything();
        variant.addAllOfItem(catalogue.reference(union.base(), direction, () -> base(union)));
        variant.addAllOfItem(own);
        return variant;
    }

    private Schema<Object> base(TaggedUnion union) {
        Discriminator discriminator = new Discriminator().propertyName(union.property());
        union.tags()
                .forEach((variant, tag) ->
                        catalogue.whenNamed(variant, direction, address -> discriminator.mapping(tag, address)));
        Schema<Object> base = Schemas.of("object");
        base.addProperty(union.property(), Schemas.of("string"));
        base.addRequiredItem(union.property());
        base.setDiscriminator(discriminator);
        return base;
    }

    private Schema<Object> object(Class<?> type) {
        Schema<Object> object = Schemas.of("object");
        for (JsonField field : JsonField.allOf(type, mapper)) {
            Schema<Object> value = field.lowerCaseName()
                    .map(names -> lowerCaseNames(names.value()))
                    .orElseGet(() -> of(field.type()));
            object.addProperty(field.name(), field.mayBeNull(direction) ? Schemas.orNull(value) : value);
            if (field.alwaysPresent(direction)) {
                object.addRequiredItem(field.name());
            }
            if (field.type().raw() == View.class) {
                ViewTopics.all().forEach((topic, view) -> object.addOneOfItem(withTopic(topic, field, view)));
            }
        }
        return object;
    }

    /** The form that an object with a view in this field has when its {@code topic} field names this topic. */
    private Schema<Object> withTopic(String topic, JsonField field, Class<?> view) {
        Schema<Object> form = Schemas.of("object");
        form.addProperty("topic", Schemas.oneOfTexts(List.of(topic)));
        form.addProperty(field.name(), field.mayBeNull(direction) ? Schemas.orNull(structure(view)) : structure(view));
        form.setRequired(List.of("topic", field.name()));
        return form;
    }

    private static Schema<Object> lowerCaseNames(Class<? extends Enum<?>> type) {
        return Schemas.oneOfTexts(Stream.of(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList());
    }
}
