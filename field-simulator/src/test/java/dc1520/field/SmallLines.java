package dc1520.field;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The small lines of the railway module's tests, with a duty officer at every station. */
final class SmallLines {
    private static final Path FOLDER = Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines");

    private SmallLines() {}

    static Railway unequipped(String name) {
        return unequipped(name, UnaryOperator.identity());
    }

    /** @param edit changes the text of each file */
    static Railway unequipped(String name, UnaryOperator<String> edit) {
        Path folder = FOLDER.resolve(name);
        Map<String, String> files = new HashMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString(), edit.apply(Files.readString(file)));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        files.computeIfPresent(
                "line.yaml", (file, text) -> text.contains("\nequipped:") ? text : text + "\nequipped: false\n");
        return LineFolder.read(files);
    }

    /** A field with the day's plan loaded, shortly before the first train. */
    static Field field(Railway railway, FieldOptions options) {
        DayPlan plan = DayPlanner.plan(railway, TestField.DAY);
        Instant first = plan.runs().stream()
                .map(run -> run.first().time())
                .min(Instant::compareTo)
                .orElseThrow();
        Field field = Field.create(railway, first.minusSeconds(600), options);
        field.load(plan);
        return field;
    }

    /** Runs until every train has ended, or for so many hours. */
    static Field finish(Field field, int hours) {
        Instant limit = field.now().plus(Duration.ofHours(hours));
        while (!field.unfinished().isEmpty() && field.now().isBefore(limit)) {
            field.advanceTo(field.now().plusSeconds(60));
        }
        return field;
    }
}
