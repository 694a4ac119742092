package dc1520.launcher.released;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;

/**
 * Lists what a Java program may rely on in a type, one fact a line, and finds the facts of a listing that no longer
 * hold. In a listing each type's name is followed by its facts, indented.
 */
final class JavaSurface {
    private static final String MUST_IMPLEMENT = "abstract ";
    private static final String EXTENDABLE = "extendable";
    private static final Set<String> OF_EVERY_OBJECT =
            Set.of("boolean equals(Object)", "int hashCode()", "String toString()");

    private JavaSurface() {}

    static String listing(Collection<Class<?>> types) {
        return types.stream()
                .map(type -> type.getName() + "\n"
                        + facts(type).stream().map(fact -> "  " + fact + "\n").collect(Collectors.joining()))
                .sorted()
                .collect(Collectors.joining());
    }

    /** Each way in which a program that was written against the listing could fail to compile or link today. */
    static List<String> breaks(String listing) {
        Map<String, Set<String>> listed = new LinkedHashMap<>();
        Set<String> facts = new TreeSet<>();
        for (String line : listing.lines().toList()) {
            if (line.startsWith(" ")) {
                facts.add(line.strip());
            } else {
                facts = new TreeSet<>();
                listed.put(line, facts);
            }
        }
        List<String> breaks = new ArrayList<>();
        listed.forEach((name, released) -> {
            try {
                breaks(released, load(name)).forEach(what -> breaks.add(name + " " + what));
            } catch (ClassNotFoundException gone) {
                breaks.add(name + " is gone");
            }
        });
        return breaks;
    }

    static List<String> breaks(Set<String> released, Class<?> type) {
        if (!visible(type)) {
            return List.of("is no longer public");
        }
        Set<String> today = facts(type);
        Stream<String> lost = released.stream()
                .filter(fact -> !today.contains(fact) && !fact.startsWith(MUST_IMPLEMENT))
                .map(fact -> "has lost: " + fact);
        Stream<String> demanded = today.stream()
                .filter(fact -> released.contains(EXTENDABLE) && fact.startsWith(MUST_IMPLEMENT))
                .filter(fact -> !released.contains(fact))
                .map(fact -> "demands more of its implementations: " + fact);
        return Stream.concat(lost, demanded).toList();
    }

    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, JavaSurface.class.getClassLoader());
    }

    static boolean visible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || visible(type.getEnclosingClass()));
    }

    /** What is inherited from the product's own types counts, so a member may move up to a supertype. */
    static SortedSet<String> facts(Class<?> type) {
        boolean extendable = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(JavaSurface::offered));
        SortedSet<String> facts = new TreeSet<>();
        facts.add((type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class")
                + variables(type.getTypeParameters()));
        if (extendable) {
            facts.add(EXTENDABLE);
        }
        for (Type parent : supertypes(type)) {
            facts.add("is " + name(parent));
            // A supertype that is inherited through another one has that one's type variables, which are filled in
            // here.
            ResolvableType resolved = ResolvableType.forClass(type)
                    .as(ResolvableType.forType(parent).toClass());
            if (!resolved.hasUnresolvableGenerics()) {
                facts.add("is " + shortened(resolved.toString()));
            }
        }
        for (Member member : members(type)) {
            String prefix = (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                    + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
            if (member instanceof Field field) {
                facts.add(
                        field.isEnumConstant()
                                ? field.getName()
                                : prefix + name(field.getGenericType()) + " " + field.getName());
            } else if (member instanceof Constructor<?> constructor) {
                facts.add(prefix + "new" + parameters(constructor));
            } else if (member instanceof Method method) {
                String signature = (variables(method.getTypeParameters()) + " " + name(method.getGenericReturnType())
                                + " " + method.getName() + parameters(method))
                        .strip();
                facts.add(prefix + signature);
                if (extendable && Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null) {
                    facts.add(MUST_IMPLEMENT + signature);
                }
            }
        }
        facts.removeAll(OF_EVERY_OBJECT);
        return facts;
    }

    /** The types that stand in a type's signatures, with those that it permits and those that it holds. */
    static Stream<Type> mentioned(Class<?> type) {
        List<Type> types = new ArrayList<>(supertypes(type));
        types.addAll(List.of(type.getDeclaredClasses()));
        if (type.isSealed()) {
            types.addAll(List.of(type.getPermittedSubclasses()));
        }
        for (Member member : members(type)) {
            if (member instanceof Field field) {
                types.add(field.getGenericType());
            } else if (member instanceof Executable executable) {
                types.addAll(List.of(executable.getGenericParameterTypes()));
                types.addAll(List.of(executable.getGenericExceptionTypes()));
                types.add(executable.getAnnotatedReturnType().getType());
            }
        }
        return types.stream();
    }

    private static List<Member> members(Class<?> type) {
        return Stream.<Member[]>of(
                        type.getDeclaredConstructors(),
                        type.getFields(),
                        type.getDeclaredFields(),
                        type.getMethods(),
                        type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> offered(member) && !member.isSynthetic())
                .filter(member -> member.getDeclaringClass().getName().startsWith("dc1520.")
                        || Modifier.isAbstract(member.getModifiers()))
                .toList();
    }

    private static boolean offered(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static Set<Type> supertypes(Class<?> type) {
        Set<Type> all = new LinkedHashSet<>();
        List<Class<?>> raw = new ArrayList<>(List.of(type.getInterfaces()));
        List<Type> generic = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getSuperclass() != null
                && type.getSuperclass() != Object.class
                && !type.isRecord()
                && !type.isEnum()) {
            raw.add(type.getSuperclass());
            generic.add(type.getGenericSuperclass());
        }
        for (int i = 0; i < raw.size(); i++) {
            if (visible(raw.get(i))) {
                all.add(generic.get(i));
            }
            if (raw.get(i).getName().startsWith("dc1520.")) {
                all.addAll(supertypes(raw.get(i)));
            }
        }
        return all;
    }

    private static String parameters(Executable executable) {
        String checked = Stream.of(executable.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .map(JavaSurface::name)
                .sorted()
                .collect(Collectors.joining(", "));
        return "(" + names(executable.getGenericParameterTypes(), ", ") + (executable.isVarArgs() ? "..." : "") + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(each -> (each.getName() + " extends " + names(each.getBounds(), " & "))
                                .replace(" extends Object", ""))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(JavaSurface::name).collect(Collectors.joining(separator));
    }

    private static String name(Type type) {
        return shortened(type.getTypeName());
    }

    private static String shortened(String name) {
        return name.replaceAll("\\b(dc1520\\.|java\\.(lang|util|time)\\.(?=[A-Z]))", "");
    }
}
