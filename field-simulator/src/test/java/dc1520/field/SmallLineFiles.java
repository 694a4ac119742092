package dc1520.field;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of the small lines, and variants of them with signals for shunting and with route signals apart. */
public final class SmallLineFiles {
    private static final Path LINES = Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines");
    private static final String PLAN = "stations/b.yaml";
    private static final String ROUTE_SIGNALS = "{signal: НМ, at: 0}\n      - {signal: ЧМ, at: 0}";

    private SmallLineFiles() {}

    /** Every folder and every variant, in a fixed order. */
    public static List<String> names() {
        try (Stream<Path> folders = Files.list(LINES)) {
            return Stream.concat(
                            folders.map(folder -> String.valueOf(folder.getFileName()))
                                    .sorted(),
                            Stream.of(
                                    "two-circuits-shunted",
                                    "siding-shunted",
                                    "siding-in-second-circuit",
                                    "divided-shunted",
                                    "divided-face-to-face",
                                    "divided-back-to-back",
                                    "divided-one-way"))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static Railway read(String name) {
        return LineFolder.read(of(name));
    }

    /** Without the timetable. */
    public static Map<String, String> of(String name) {
        return switch (name) {
            case "two-circuits-shunted" -> shunted("track-two-circuits", 600);
            case "siding-shunted" ->
                edited(shunted("point-in-track", 600), "{joint: 160}", "{signal: М4, at: 160, faces: even}");
            case "siding-in-second-circuit" ->
                edited(of("siding-shunted"), "{track: 2}", "{track: 2}\n      - {joint: 0}");
            case "divided-shunted" ->
                edited(shunted("divided-track", 1000), "{signal: НМ, at: 0}", "{signal: НМ, at: 0, callOn: true}");
            case "divided-face-to-face" -> divided("{signal: НМ, at: -10}\n      - {signal: ЧМ, at: 10}");
            case "divided-back-to-back" -> divided("{signal: ЧМ, at: -30}\n      - {signal: НМ, at: 30}");
            case "divided-one-way" -> divided("{signal: НМ, at: 0}");
            default -> folder(LINES.resolve(name));
        };
    }

    private static Map<String, String> divided(String signals) {
        return edited(shunted("divided-track", 1000), ROUTE_SIGNALS, signals);
    }

    /** With М1 and М2 at the outer joints of the throats. */
    private static Map<String, String> shunted(String name, int at) {
        return edited(
                edited(of(name), "{joint: -" + at + "}", "{signal: М1, at: -" + at + ", faces: odd}"),
                "{joint: " + at + "}",
                "{signal: М2, at: " + at + ", faces: even}");
    }

    private static Map<String, String> edited(Map<String, String> files, String from, String to) {
        assertThat(files.get(PLAN)).contains(from);
        files.computeIfPresent(PLAN, (name, plan) -> plan.replace(from, to));
        return files;
    }

    private static Map<String, String> folder(Path folder) {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file :
                    paths.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return files;
    }
}
