package dc1520.launcher.demo;

import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.Railway;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** A demo's data folder, held by one process and tied to one line in its successive versions. */
public final class DemoFolder implements AutoCloseable {
    static final String MARK = "demo.json";
    static final String POSTGRES = "postgresql";
    static final String KEYS = "station.keys";

    private static final int VERSION = 1;
    private static final String DATABASE = "database.json";

    /**
     * @param prepared false until the first start has written all of its history
     * @param source the line's folder. It is there once the database keeps the line, which may change from then on.
     */
    private record Mark(
            int version,
            String line,
            String fingerprint,
            boolean prepared,
            @Nullable String source) {}

    private final Path path;
    private final FolderLock lock;
    private final String name;
    private final String fingerprint;
    private final @Nullable String source;
    private Mark mark;

    DemoFolder(Optional<Path> given, Railway railway) throws IOException {
        this(given, railway, Optional.empty());
    }

    DemoFolder(Optional<Path> given, Railway railway, Optional<Path> line) throws IOException {
        fingerprint = fingerprint(railway);
        source = line.map(folder -> folder.toAbsolutePath().normalize().toString())
                .orElse(null);
        name = railway.line().name();
        path = (given.isPresent() ? given.get() : usual(name, source, fingerprint))
                .toAbsolutePath()
                .normalize();
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new CannotRun(path + " is not a folder. Choose another with --data.");
        }
        if (!Files.exists(path)) {
            Files.createDirectories(path.getParent());
            Files.createDirectory(
                    path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        lock = new FolderLock(path);
        try {
            if (!lock.held()) {
                throw new CannotRun("the data folder " + path
                        + " is in use by another demo. Stop that one, or choose another folder with --data.");
            }
            mark = read(path.resolve(MARK), Mark.class).orElse(new Mark(VERSION, name, fingerprint, false, null));
            check();
            write(MARK, mark);
        } catch (IOException | RuntimeException failure) {
            lock.close();
            throw failure;
        }
    }

    /** The database of a running demo, for the commands that work on one. */
    public static DatabaseAddress databaseOf(Path folder) throws IOException {
        return read(folder.resolve(DATABASE), DatabaseAddress.class)
                .orElseThrow(
                        () -> new CannotRun("no demo is running on " + folder + ". Start it with 'dc demo' first."));
    }

    static boolean holdsDemo(Path folder) throws IOException {
        return read(folder.resolve(MARK), Mark.class).filter(Mark::prepared).isPresent();
    }

    Path path() {
        return path;
    }

    boolean prepared() {
        return mark.prepared();
    }

    void markPrepared() throws IOException {
        mark = new Mark(VERSION, mark.line(), mark.fingerprint(), true, mark.source());
        write(MARK, mark);
    }

    /** The database now keeps the present version of the line. */
    void markLineKept() throws IOException {
        mark = new Mark(VERSION, name, fingerprint, true, source);
        write(MARK, mark);
    }

    void announce(DatabaseAddress database) throws IOException {
        write(DATABASE, database);
    }

    void write(String name, Object value) throws IOException {
        PrivateFiles.write(path.resolve(name), Json.MAPPER.writeValueAsBytes(value));
    }

    static <T> Optional<T> read(Path file, Class<T> type) throws IOException {
        try {
            return Files.exists(file)
                    ? Optional.ofNullable(Json.MAPPER.readValue(Files.readAllBytes(file), type))
                    : Optional.empty();
        } catch (JacksonException damaged) {
            throw new CannotRun(
                    file + " is damaged. Restore it, or start afresh in another folder with --data.", damaged);
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path.resolve(DATABASE));
        lock.close();
    }

    /** The folder that this line has had, whatever has been changed in it since, or else a new one. */
    private static Path usual(String line, @Nullable String source, String fingerprint) throws IOException {
        Path parent = Path.of(System.getProperty("dc.data", System.getProperty("dc.home", ".") + "/data"));
        if (Files.isDirectory(parent) && source != null) {
            try (Stream<Path> folders = Files.list(parent)) {
                for (Path folder : folders.filter(
                                each -> String.valueOf(each.getFileName()).startsWith("demo-"))
                        .sorted()
                        .toList()) {
                    if (read(folder.resolve(MARK), Mark.class)
                            .filter(mark -> source.equals(mark.source()) && line.equals(mark.line()))
                            .isPresent()) {
                        return folder;
                    }
                }
            }
        }
        return parent.resolve("demo-" + fingerprint.substring(0, 8));
    }

    private void check() {
        if (!Files.exists(path.resolve(MARK))
                && Stream.of(POSTGRES, "kafka", "accounts.json")
                        .map(path::resolve)
                        .anyMatch(Files::exists)) {
            throw new CannotRun(
                    "the folder " + path + " holds other data and no " + MARK + ". Choose another with --data.");
        }
        if (mark.version() > VERSION) {
            throw new CannotRun("the data folder " + path + " was written by a later release.");
        }
        if (mark.source() == null && !fingerprint.equals(mark.fingerprint())) {
            throw new CannotRun("the data folder " + path + " belongs to another line, or to another version of it ("
                    + mark.line() + "). Start it once with that line as it was, or choose another folder with --data.");
        }
    }

    /** It changes with anything that would make a saved field or the partitions of the areas wrong. */
    private static String fingerprint(Railway railway) {
        Line line = railway.line();
        String stations = line.stations().stream()
                .map(station -> station.area() + "/" + station.id() + "@" + station.ordinate() + "="
                        + railway.dataVersion(station.id()))
                .collect(Collectors.joining(" "));
        return UUID.nameUUIDFromBytes(
                        (line.name() + " " + line.timeZone() + " " + stations).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
