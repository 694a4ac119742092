package dc1520.launcher.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dc1520.server.DcServer;
import dc1520.server.ServerSettings;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the listings of a release's public types: those offered to Java programs, and all others. */
final class JavaSurfaceRecorder {
    static final String OFFERED = "java-offered.txt";
    static final String OTHER = "java-other.txt";

    private static final Pattern OFFERED_WHOLE = Pattern.compile("dc1520\\.(railway|field|gateway)\\..*");
    private static final Pattern NAME_IN_MANUAL = Pattern.compile("(?<=`)[A-Z]\\w+(?=[`.(])");
    private static final Pattern PRODUCT_TYPE = Pattern.compile("dc1520\\.[\\w.$]+");

    private JavaSurfaceRecorder() {}

    static void record(Path checkout, Release release) throws IOException {
        Map<String, Class<?>> visible = new ClassFileImporter()
                        .importPaths(Release.folders(checkout).stream()
                                .map(module -> module.resolve("target/classes/dc1520"))
                                .filter(Files::isDirectory)
                                .toList())
                        .stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type ->
                                JavaSurface.visible(type) && !type.getName().contains(".internal."))
                        .collect(Collectors.toMap(Class::getName, type -> type));
        Set<String> named = namedInManual(checkout);
        Deque<Class<?>> waiting = new ArrayDeque<>(List.of(DcServer.class, ServerSettings.class, AreaCore.class));
        visible.values().stream()
                .filter(type -> OFFERED_WHOLE.matcher(type.getName()).matches()
                        || named.contains(type.getSimpleName())
                        || Stream.of(Input.class, Output.class, View.class)
                                .anyMatch(kind -> kind.isAssignableFrom(type)))
                .forEach(waiting::add);
        Set<Class<?>> offered = new HashSet<>();
        while (!waiting.isEmpty()) {
            Class<?> type = waiting.remove();
            if (offered.add(type)) {
                JavaSurface.mentioned(type)
                        .flatMap(
                                each -> PRODUCT_TYPE.matcher(each.getTypeName()).results())
                        .flatMap(name -> Stream.ofNullable(visible.get(name.group())))
                        .forEach(waiting::add);
            }
        }
        release.write(OFFERED, JavaSurface.listing(offered));
        release.write(
                OTHER,
                JavaSurface.listing(visible.values().stream()
                        .filter(type -> !offered.contains(type))
                        .toList()));
    }

    private static Set<String> namedInManual(Path checkout) throws IOException {
        Set<String> names = new HashSet<>();
        try (Stream<Path> docs = Files.walk(checkout.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(checkout.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                NAME_IN_MANUAL
                        .matcher(Files.readString(page))
                        .results()
                        .map(MatchResult::group)
                        .forEach(names::add);
            }
        }
        return names;
    }
}
