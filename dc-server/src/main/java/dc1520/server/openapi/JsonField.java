package dc1520.server.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.server.openapi.internal.LowerCaseName;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;

/**
 * One field of a JSON object, as Jackson itself finds it in a Java type.
 *
 * @param lowerCaseName the enum whose constants a text field names
 */
record JsonField(String name, DeclaredType type, JsonInclude.Include inclusion, Optional<LowerCaseName> lowerCaseName) {
    /** The fields of an unwrapped member are listed as the type's own. */
    static List<JsonField> allOf(Class<?> type, JsonMapper mapper) {
        List<JsonField> fields = new ArrayList<>();
        mapper.acceptJsonFormatVisitor(type, new JsonFormatVisitorWrapper.Base() {
            @Override
            public JsonObjectFormatVisitor expectObjectFormat(JavaType object) {
                return new JsonObjectFormatVisitor.Base(getContext()) {
                    @Override
                    public void property(BeanProperty property) {
                        fields.add(of(property));
                    }

                    @Override
                    public void optionalProperty(BeanProperty property) {
                        property(property);
                    }
                };
            }
        });
        return fields;
    }

    private static JsonField of(BeanProperty property) {
        Member member = property.getMember().getMember();
        DeclaredType type = DeclaredType.of(
                member instanceof Method getter
                        ? getter.getAnnotatedReturnType()
                        : ((Field) member).getAnnotatedType());
        Class<?> owner = member.getDeclaringClass();
        JsonInclude.Include inclusion = Optional.ofNullable(property.getAnnotation(JsonInclude.class))
                .or(() -> Optional.ofNullable(owner.getAnnotation(JsonInclude.class)))
                .map(JsonInclude::value)
                .orElse(JsonInclude.Include.ALWAYS);
        return new JsonField(
                property.getName(), type, inclusion, Optional.ofNullable(property.getAnnotation(LowerCaseName.class)));
    }

    boolean alwaysPresent(Direction direction) {
        if (direction == Direction.REQUEST) {

            return !mayBeNull(direction);
        }
        return switch (inclusion) {
            case ALWAYS, USE_DEFAULTS -> true;
            case NON_NULL -> !type.markedNullable();
            case NON_ABSENT -> !type.mayBeNull();
            case NON_EMPTY, NON_DEFAULT, CUSTOM -> false;
        };
    }

    boolean mayBeNull(Direction direction) {
        if (direction == Direction.REQUEST) {
            // A primitive that is null, or left out, is read as zero or false.
            return type.mayBeNull() || type.raw().isPrimitive();
        }
        return switch (inclusion) {
            case ALWAYS, USE_DEFAULTS, CUSTOM -> type.mayBeNull();
            case NON_NULL -> type.optional();
            case NON_ABSENT, NON_EMPTY, NON_DEFAULT -> false;
        };
    }
}
