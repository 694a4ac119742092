package dc1520.launcher.released;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Capability;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.test.util.ReflectionTestUtils;

/** Lists the shape of each capability's saved state, as paths that depend on no class's name. */
final class StateShapes {
    static final String FILE = "state-shapes.jsonl.xz";

    /**
     * @param fields each value's path and type
     * @param constants each path that holds an enum, with each of its constants
     */
    record Shape(String name, int version, SortedSet<String> fields, SortedSet<String> constants) {}

    private final SortedSet<String> fields = new TreeSet<>();
    private final SortedSet<String> constants = new TreeSet<>();
    private final Deque<Class<?>> enclosing = new ArrayDeque<>();

    private StateShapes() {}

    /** The shapes of the code that is running. */
    static List<Shape> of(Release release) {
        Railway railway = release.line("day-1");
        AreaCore core = new AreaCore(railway, railway.line().areas().get(0).id());
        return capabilities(core).stream()
                .map(capability -> of(
                        capability.name(),
                        core.snapshot()
                                .capabilities()
                                .get(capability.name())
                                .path("stateVersion")
                                .asInt(1),
                        capability.stateType()))
                .toList();
    }

    static List<Capability<?>> capabilities(AreaCore core) {
        return ReflectionTestUtils.invokeMethod(core, "capabilities");
    }

    static Shape of(String name, int version, Class<?> state) {
        StateShapes walk = new StateShapes();
        walk.add("", state);
        return new Shape(name, version, walk.fields, walk.constants);
    }

    private void add(String path, Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] parts = generic.getActualTypeArguments();
            if (parts.length == 2) {
                add(path + "{key}", parts[0]);
            }
            String mark = generic.getRawType() == Optional.class ? "?" : parts.length == 2 ? "{}" : "[]";
            add(path + mark, parts[parts.length - 1]);
        } else if (!(type instanceof Class<?> plain)) {
            fields.add(path + ": " + type.getTypeName());
        } else if (plain.isEnum()) {
            fields.add(path + ": enum");
            Stream.of(plain.getEnumConstants()).forEach(each -> constants.add(path + "=" + ((Enum<?>) each).name()));
        } else if (enclosing.contains(plain)) {
            fields.add(path + ": recursive");
        } else if (ObjectId.class.isAssignableFrom(plain) || !(plain.isRecord() || plain.isSealed())) {
            fields.add(path + ": " + plain.getSimpleName());
        } else {
            enclosing.push(plain);
            addParts(path, plain);
            enclosing.pop();
        }
    }

    private void addParts(String path, Class<?> type) {
        if (type.isRecord()) {
            fields.add(path + ": object");
            for (RecordComponent part : type.getRecordComponents()) {
                add(path + "." + part.getName(), part.getGenericType());
            }
        } else {
            Stream.of(type.getPermittedSubclasses()).forEach(kind -> add(path + "<" + tag(type, kind) + ">", kind));
        }
    }

    private static String tag(Class<?> parent, Class<?> kind) {
        return Stream.ofNullable(parent.getAnnotation(JsonSubTypes.class))
                .flatMap(kinds -> Stream.of(kinds.value()))
                .filter(each -> each.value() == kind && !each.name().isEmpty())
                .map(JsonSubTypes.Type::name)
                .findFirst()
                .or(() -> Optional.ofNullable(kind.getAnnotation(JsonTypeName.class))
                        .map(JsonTypeName::value))
                .orElse(kind.getSimpleName());
    }
}
