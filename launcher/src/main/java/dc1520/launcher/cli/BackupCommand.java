package dc1520.launcher.cli;

import dc1520.launcher.cli.internal.Lab;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.StationKeys;
import dc1520.server.backup.Backup;
import dc1520.server.backup.Contents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes a backup. */
@Command(
        name = "backup",
        description = "Write the database, or a demo's data folder, to one file. Servers may keep running.")
final class BackupCommand implements Callable<Integer> {
    /** The name of the signing keys in a backup. */
    static final String KEYS = "station.keys";

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "The file to write. It must not exist.")
    private Path out = Path.of("");

    @Mixin
    private DatabaseOptions database = new DatabaseOptions();

    @Option(names = "--keys", paramLabel = "FILE", description = "A server's signing keys, to keep in the backup too.")
    private @Nullable Path keys;

    @Override
    public Integer call() throws IOException {
        if (Files.exists(out)) {
            throw new CannotRun(out + " exists already. Name a new file with --out.");
        }
        if (!Files.isDirectory(out.toAbsolutePath().resolveSibling(""))) {
            throw new CannotRun(
                    "there is no folder " + out.toAbsolutePath().resolveSibling("") + " to write the backup in.");
        }
        Optional<Path> demo = database.demoFolder();
        Contents contents = demo.isPresent()
                ? Lab.forDemoFolder().backUpDemo(demo.get(), out)
                : Backup.take(database.address(), files(), out);
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "%s: %d rows as of %s, %d bytes%n",
                        out,
                        contents.rows(),
                        contents.taken().truncatedTo(ChronoUnit.SECONDS),
                        Files.size(out));
        return 0;
    }

    private Map<String, byte[]> files() throws IOException {
        if (keys == null) {
            return Map.of();
        }
        StationKeys.read(keys, List.of());
        return Map.of(KEYS, Files.readAllBytes(keys));
    }
}
