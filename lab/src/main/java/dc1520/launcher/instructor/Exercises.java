package dc1520.launcher.instructor;

import dc1520.field.Instructor;
import dc1520.field.scenario.Scenario;
import dc1520.railway.problem.BadInput;
import dc1520.railway.table.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The scenario files that come with a line, in its folder {@code exercises}. */
final class Exercises {
    /** One that cannot be read is listed with its problem in place of a title and description. */
    record Entry(
            String id,
            String title,
            String description,
            Map<String, Scenario.Wording> translations,
            Optional<String> problem) {}

    private static final String SUFFIX = ".yaml";

    private final Instructor instructor;
    private final Optional<Path> folder;

    Exercises(Instructor instructor, Optional<Path> lineFolder) {
        this.instructor = instructor;
        this.folder = lineFolder.map(line -> line.resolve("exercises"));
    }

    List<Entry> list() {
        return files().stream().map(this::entry).toList();
    }

    /** The id is compared with the names of the files, and never made into a path. */
    Optional<Scenario> find(String id) {
        return files().stream().filter(file -> id(file).equals(id)).findFirst().map(this::read);
    }

    private Entry entry(Path file) {
        try {
            Scenario scenario = read(file);
            return new Entry(
                    id(file), scenario.title(), scenario.description(), scenario.translations(), Optional.empty());
        } catch (BadInput bad) {
            return new Entry(id(file), id(file), "", Map.of(), Optional.ofNullable(bad.getMessage()));
        }
    }

    private Scenario read(Path file) {
        return instructor.read(id(file) + SUFFIX, TextFile.bytes(file, TextFile.MAX_BYTES));
    }

    private List<Path> files() {
        if (folder.filter(Files::isDirectory).isEmpty()) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.get())) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String id(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(0, name.length() - SUFFIX.length());
    }
}
