package dc1520.launcher.demo;

import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.Railway;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;

/** A demo's data folder, held by one process and tied to one line. */
public final class DemoFolder implements AutoCloseable {
    private static final int VERSION = 1;
    private static final String MARK = "demo.json";
    private static final String LOCK = "demo.lock";
    private static final String DATABASE = "database.json";

    /** {@code prepared} stays false until the first start has written all of its history. */
    private record Mark(int version, String line, String fingerprint, boolean prepared) {}

    private final Path path;
    private final FileChannel lock;
    private Mark mark;

    DemoFolder(Optional<Path> given, Railway railway) throws IOException {
        String fingerprint = fingerprint(railway);
        path = given.orElse(Path.of(System.getProperty("dc.home", "."), "data", "demo-" + fingerprint.substring(0, 8)))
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
        lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            takeLock();
            mark = read(path.resolve(MARK), Mark.class)
                    .orElse(new Mark(VERSION, railway.line().name(), fingerprint, false));
            check(fingerprint);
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

    Path path() {
        return path;
    }

    boolean prepared() {
        return mark.prepared();
    }

    void markPrepared() throws IOException {
        mark = new Mark(VERSION, mark.line(), mark.fingerprint(), true);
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

    private void takeLock() throws IOException {
        String inUse = "the data folder " + path
                + " is in use by another demo. Stop that one, or choose another folder with --data.";
        try {
            if (lock.tryLock() == null) {
                throw new CannotRun(inUse);
            }
        } catch (OverlappingFileLockException sameProcess) {
            throw new CannotRun(inUse, sameProcess);
        }
    }

    private void check(String fingerprint) {
        if (!Files.exists(path.resolve(MARK))
                && Stream.of("postgresql", "kafka", "accounts.json")
                        .map(path::resolve)
                        .anyMatch(Files::exists)) {
            throw new CannotRun(
                    "the folder " + path + " holds other data and no " + MARK + ". Choose another with --data.");
        }
        if (mark.version() > VERSION) {
            throw new CannotRun("the data folder " + path + " was written by a later release.");
        }
        if (!fingerprint.equals(mark.fingerprint())) {
            throw new CannotRun("the data folder " + path + " belongs to another line, or to another version of it ("
                    + mark.line() + "). Choose another folder with --data.");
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
