package dc1520.server.openapi;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** A Java type as it is declared at one place, with its type arguments and its {@link Nullable} mark. */
record DeclaredType(Class<?> raw, List<DeclaredType> arguments, boolean markedNullable) {
    private static final Set<Class<?>> OPTIONALS =
            Set.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class);

    static DeclaredType of(Class<?> raw) {
        return new DeclaredType(raw, List.of(), false);
    }

    static DeclaredType of(AnnotatedType type) {
        List<DeclaredType> arguments = type instanceof AnnotatedParameterizedType generic
                ? Stream.of(generic.getAnnotatedActualTypeArguments())
                        .map(DeclaredType::of)
                        .toList()
                : List.of();
        return new DeclaredType(
                ResolvableType.forType(type.getType()).toClass(), arguments, type.isAnnotationPresent(Nullable.class));
    }

    DeclaredType argument(int index) {
        return arguments.get(index);
    }

    boolean optional() {
        return OPTIONALS.contains(raw);
    }

    /** Whether Jackson may write it as {@code null}. */
    boolean mayBeNull() {
        return markedNullable || optional();
    }
}
