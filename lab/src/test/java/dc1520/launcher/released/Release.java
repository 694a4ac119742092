package dc1520.launcher.released;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;
import tools.jackson.databind.JsonNode;

/** The folder of what one release wrote. A file whose name ends in {@code .xz} is packed. */
public record Release(Path folder) {

    /** Oldest first. */
    public static List<Release> all() {
        return folders(Path.of(System.getProperty("project.root"), "lab/src/test/released")).stream()
                .filter(folder -> folder.getFileName().toString().matches("\\d.*"))
                .map(Release::new)
                .toList();
    }

    static List<Path> folders(Path parent) {
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.filter(Files::isDirectory).sorted().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    /** One of the release's own copies of a line, compiled by the code that is running. */
    public Railway line(String name) {
        return LineFolder.read(path("lines").resolve(name));
    }

    public String text(String name) {
        try (InputStream file = Files.newInputStream(path(name));
                InputStream in = name.endsWith(".xz") ? new XZInputStream(file) : file) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public JsonNode json(String name) {
        return Json.MAPPER.readTree(text(name));
    }

    /** A file with one JSON value on each line. */
    public List<JsonNode> rows(String name) {
        return text(name).lines().map(Json.MAPPER::readTree).toList();
    }

    public void write(String name, String text) {
        try {
            Files.createDirectories(path(name).getParent());
            try (OutputStream file = Files.newOutputStream(path(name));
                    OutputStream out = name.endsWith(".xz") ? new XZOutputStream(file, new LZMA2Options()) : file) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void writeRows(String name, List<?> rows) {
        write(
                name,
                rows.stream()
                        .map(row -> Json.MAPPER.writeValueAsString(row) + "\n")
                        .collect(Collectors.joining()));
    }

    @Override
    public String toString() {
        return "release " + folder.getFileName();
    }
}
