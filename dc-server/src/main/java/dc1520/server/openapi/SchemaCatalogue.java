package dc1520.server.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.util.StringUtils;

/**
 * Collects the document's named schemas, and names them once all are known.
 *
 * <p>A schema has the simple name of its record. Where records share that name, a nested one has the name of its
 * enclosing class in front, and a top-level one that of its package, unless it is the only top-level one.
 * A record that is both sent and received has a
 * second schema for requests, with {@code Given} in front.
 */
final class SchemaCatalogue {
    /** Records that keep a shared name, since a released document gave it to them. */
    private static final Set<String> RELEASED_NAMES =
            Set.of("annotation.Place", "Control.State", "Exercises.Entry", "Subject.Delay");

    private record Key(Class<?> type, Direction direction) {}

    private record Use(Key key, Consumer<String> address) {}

    private final Map<Key, Schema<?>> schemas = new HashMap<>();
    private final List<Use> uses = new ArrayList<>();

    /** A reference to the type's schema, which is built at its first use. {@link #named} fills the reference in. */
    Schema<Object> reference(Class<?> type, Direction direction, Supplier<Schema<?>> definition) {
        Key key = new Key(type, direction);
        // The empty schema ends the recursion of a type that contains itself.
        if (schemas.putIfAbsent(key, Schemas.anything()) == null) {
            schemas.put(key, definition.get());
        }
        Schema<Object> reference = Schemas.anything();
        whenNamed(type, direction, reference::set$ref);
        return reference;
    }

    /** Hands over the address of the type's schema when it has been named, if the document has that schema. */
    void whenNamed(Class<?> type, Direction direction, Consumer<String> address) {
        uses.add(new Use(new Key(type, direction), address));
    }

    SortedMap<String, Schema<?>> named() {
        SortedMap<String, Schema<?>> named = new TreeMap<>();
        schemas.forEach((key, schema) -> {
            if (named.put(name(key), schema) != null) {
                throw new IllegalStateException("Two types would have the schema name " + name(key) + ". Rename "
                        + key.type().getName() + " or the other.");
            }
        });
        uses.stream()
                .filter(use -> schemas.containsKey(use.key()))
                .forEach(use -> use.address().accept(Components.COMPONENTS_SCHEMAS_REF + name(use.key())));
        return named;
    }

    private String name(Key key) {
        Class<?> type = key.type();
        boolean bothWays = key.direction() == Direction.REQUEST && schemas.containsKey(new Key(type, Direction.ANSWER));
        return (bothWays ? "Given" : "") + qualifier(type) + type.getSimpleName();
    }

    private String qualifier(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        String owner = outer == null ? StringUtils.unqualify(type.getPackageName()) : outer.getSimpleName();
        boolean shared = schemas.keySet().stream()
                .map(Key::type)
                .filter(other -> other != type && other.getSimpleName().equals(type.getSimpleName()))
                .anyMatch(other -> outer != null || other.getEnclosingClass() == null);
        return shared && !RELEASED_NAMES.contains(owner + "." + type.getSimpleName())
                ? StringUtils.capitalize(owner)
                : "";
    }
}
