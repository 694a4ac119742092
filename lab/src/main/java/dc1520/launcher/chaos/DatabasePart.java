package dc1520.launcher.chaos;

import dc1520.launcher.embedded.EmbeddedPostgres;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts, freezes, kills and rewinds PostgreSQL, which is a main process and one more for each connection. */
final class DatabasePart implements SystemPart {
    private final Path folder;
    private final ProcessReaper reaper;
    private volatile @Nullable EmbeddedPostgres postgres;
    private volatile List<ProcessHandle> main = List.of();

    DatabasePart(Path folder, ProcessReaper reaper) {
        this.folder = folder;
        this.reaper = reaper;
    }

    @Override
    public String name() {
        return "postgres";
    }

    DatabaseAddress address() {
        return Objects.requireNonNull(postgres).address();
    }

    @Override
    public void start() {
        main = reaper.adopt(ProcessReaper.Ending.QUIT, () -> {
            EmbeddedPostgres started = postgres;
            if (started == null) {
                started = EmbeddedPostgres.start(folder);
                postgres = started;
            } else {
                started.restart();
            }
            return started.process().stream().toList();
        });
    }

    @Override
    public boolean running() {
        return main.stream().anyMatch(ProcessHandle::isAlive);
    }

    /** The main process goes first, so that it starts no others. */
    @Override
    public List<ProcessHandle> freeze() {
        SystemPart.signal("STOP", main);
        List<ProcessHandle> others = reaper.adopt(
                ProcessReaper.Ending.KILL,
                () -> main.stream().flatMap(ProcessHandle::descendants).toList());
        SystemPart.signal("STOP", others);
        return Stream.concat(main.stream(), others.stream()).toList();
    }

    @Override
    public void kill() {
        freeze().forEach(ProcessHandle::destroyForcibly);
    }

    /** Copies its files while it stands still, which gives a standby that gets no later commit. */
    void makeStandby() {
        List<ProcessHandle> frozen = freeze();
        try (Stream<Path> files = Files.walk(data())) {
            for (Path file : files.toList()) {
                Files.copy(file, standby().resolve(data().relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            SystemPart.signal("CONT", frozen);
        }
    }

    /** Kills it, and starts the standby at its address. */
    void failOverToStandby() {
        kill();
        try {
            PrivateFiles.deleteTree(data());
            Files.move(standby(), data());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        start();
    }

    private Path data() {
        return folder.resolve("data");
    }

    private Path standby() {
        return folder.resolve("standby");
    }
}
