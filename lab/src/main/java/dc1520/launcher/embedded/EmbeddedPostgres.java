package dc1520.launcher.embedded;

import dc1520.railway.problem.CannotRun;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;

/**
 * PostgreSQL with its data in a folder, on loopback, behind a random password and with every commit on disk. It runs
 * in a session of its own, so Ctrl-C reaches only its owner, which can then finish writing before it stops it.
 */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final String USER = "dc";
    private static final String SETTINGS = """
            listen_addresses = '%s'
            port = %d
            unix_socket_directories = ''
            fsync = on
            synchronous_commit = on
            full_page_writes = on
            timezone = 'UTC'
            """;

    private final PostgresPrograms programs;
    private final Path data;
    private final Path log;
    private final Path passwordFile;
    private final int port = Loopback.freePort();
    private final String password;

    private EmbeddedPostgres(Path folder) throws IOException {
        Files.createDirectories(folder);
        programs = PostgresPrograms.unpacked();
        data = folder.resolve("data");
        log = folder.resolve("postgresql.log");
        passwordFile = folder.resolve("password");
        password = PrivateFiles.password(passwordFile);
    }

    /** Starts it on a free port, creating the database if the folder has none. The caller must own the folder. */
    public static EmbeddedPostgres start(Path folder) {
        try {
            EmbeddedPostgres postgres = new EmbeddedPostgres(folder.toAbsolutePath());
            postgres.createOnce();
            postgres.restart();
            return postgres;
        } catch (IOException failure) {
            throw new CannotRun(
                    "the embedded PostgreSQL in " + folder + " did not start: " + failure.getMessage(), failure);
        }
    }

    public DatabaseAddress address() {
        return new DatabaseAddress("jdbc:postgresql://" + Loopback.HOST + ":" + port + "/postgres", USER, password);
    }

    /** Starts it again after {@link #close}, at the same address. */
    public void resume() throws IOException {
        Files.writeString(data.resolve("postgresql.auto.conf"), SETTINGS.formatted(Loopback.HOST, port));
        try {
            programs.run("pg_ctl", "start", "-D", data.toString(), "-l", log.toString(), "-w", "-t", "300", "-s");
        } catch (IOException failure) {
            throw new IOException(failure.getMessage() + " See " + log, failure);
        }
    }

    @Override
    public void close() {
        try {
            if (Files.exists(data.resolve("postmaster.pid"))) {
                programs.run("pg_ctl", "stop", "-D", data.toString(), "-m", "fast", "-w", "-s");
            }
        } catch (IOException failure) {
            throw new CannotRun("the embedded PostgreSQL did not stop: " + failure.getMessage(), failure);
        }
    }

    /** Creates the cluster beside its place and then moves it in, so an interrupted first start leaves nothing. */
    private void createOnce() throws IOException {
        if (!Files.isDirectory(data)) {
            Path draft = data.resolveSibling("data.new");
            PrivateFiles.deleteTree(draft);
            programs.run(
                    "initdb",
                    "-D",
                    draft.toString(),
                    "-U",
                    USER,
                    "--pwfile=" + passwordFile,
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--locale=C",
                    "--data-checksums");
            Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** The server's main process, if it runs. After a power cut the process id on file may be another program's. */
    public Optional<ProcessHandle> process() throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        List<String> lines = Files.exists(pidFile) ? Files.readAllLines(pidFile) : List.of();
        boolean ours = lines.size() > 1
                && lines.get(0).matches("\\d{1,10}")
                && Files.exists(Path.of(lines.get(1)))
                && Files.isSameFile(Path.of(lines.get(1)), data);
        return ours
                ? ProcessHandle.of(Long.parseLong(lines.get(0)))
                        .filter(process -> process.info()
                                .commandLine()
                                .filter(command -> command.contains("postgres") && command.contains(lines.get(1)))
                                .isPresent())
                : Optional.empty();
    }

    /** Starts it afresh, however it or its owner last ended: after a kill of its owner the server still runs. */
    public void restart() throws IOException {
        if (process().isPresent()) {
            close();
        } else {
            Files.deleteIfExists(data.resolve("postmaster.pid"));
        }
        resume();
    }
}
