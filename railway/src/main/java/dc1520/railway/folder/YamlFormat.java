package dc1520.railway.folder;

import dc1520.railway.problem.BadInput;
import dc1520.railway.table.TextFile;
import dc1520.railway.yaml.Yaml;
import dc1520.railway.yaml.YamlSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** The two kinds of YAML file in a line folder, each with the JSON Schema that ships in the jar. */
enum YamlFormat {
    LINE("line.schema.json"),
    STATION("station.schema.json");

    private static final String VERSION = "1";
    private static final Map<YamlFormat, YamlSchema> SCHEMAS = Map.of(
            LINE, new YamlSchema(resource(LINE.schemaFile)), STATION, new YamlSchema(resource(STATION.schemaFile)));

    private final String schemaFile;

    YamlFormat(String schemaFile) {
        this.schemaFile = schemaFile;
    }

    String schemaFile() {
        return schemaFile;
    }

    /** @throws BadInput if the values cannot be used; unknown keys are only added to the findings */
    Yaml read(String file, byte[] content, FolderFindings findings) {
        Yaml root = Yaml.parse(file, TextFile.decode(file, content));
        String version = root.text("format", VERSION);
        if (version.matches("\\d+") && !version.equals(VERSION)) {
            throw new BadInput(
                    root.get("format").place(),
                    "this file is in format " + version + ", but this dc reads format " + VERSION);
        }
        YamlSchema.Verdict verdict = Objects.requireNonNull(SCHEMAS.get(this)).check(root);
        if (!verdict.usable()) {
            throw new BadInput(verdict.problems());
        }
        findings.addAll(verdict.problems());
        return root;
    }

    /** A text file that ships beside these classes. */
    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(YamlFormat.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
