package dc1520.launcher.cli;

import dc1520.launcher.cli.internal.Lab;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.problem.CannotRun;
import dc1520.server.backup.BackupFile;
import dc1520.server.backup.Contents;
import dc1520.server.backup.Restore;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Restores a backup. */
@Command(name = "restore", description = "Fill an empty database, or a new data folder for a demo, from a backup.")
final class RestoreCommand implements Callable<Integer> {
    private static final String ADVICE = """
            When the first server starts on it, automatic routing is switched off, and stacked and through routes are dropped.
            Locks, possessions, accounts, tokens and the retention are as they were at the backup. Check them.""";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "What 'dc backup' wrote.")
    private Path backup = Path.of("");

    @Mixin
    private DatabaseOptions database = new DatabaseOptions();

    @Option(
            names = "--keys",
            paramLabel = "FILE",
            description = "Where to write the signing keys, if the backup was made with them.")
    private @Nullable Path keys;

    @Override
    public Integer call() throws IOException {
        Optional<Path> demo = database.demoFolder();
        try (BackupFile file = BackupFile.open(backup)) {
            Contents contents =
                    demo.isPresent() ? Lab.forDemoFolder().restoreDemo(file, demo.get()) : intoDatabase(file);
            PrintWriter out = spec.commandLine().getOut();
            out.println("Restored " + contents.rows() + " rows as of "
                    + contents.taken().truncatedTo(ChronoUnit.SECONDS) + ".");
            out.println(demo.map(folder -> "Start it with 'dc demo --data " + folder + "' and its line.")
                    .orElse(ADVICE));
        }
        return 0;
    }

    private Contents intoDatabase(BackupFile file) throws IOException {
        DatabaseAddress address = database.address();
        Optional<Path> written = keys == null ? Optional.empty() : writeKeys(file, keys);
        try {
            return Restore.into(address, file, Restore.Surroundings.MOVED_ON);
        } catch (IOException | RuntimeException failure) {
            if (written.isPresent()) {
                Files.delete(written.get());
            }
            throw failure;
        }
    }

    /** Gives the file if it was not there before. */
    private static Optional<Path> writeKeys(BackupFile file, Path keys) throws IOException {
        byte[] content = file.file(BackupCommand.KEYS)
                .orElseThrow(() -> file.bad(
                        "the backup holds no signing keys. Leave --keys out, and take them from the gateways"));
        if (!Files.exists(keys)) {
            PrivateFiles.write(keys, content);
            return Optional.of(keys);
        }
        if (!Arrays.equals(content, Files.readAllBytes(keys))) {
            throw new CannotRun(keys
                    + " exists and differs from the backup's keys. Nothing was changed. Leave --keys out to keep it.");
        }
        return Optional.empty();
    }
}
