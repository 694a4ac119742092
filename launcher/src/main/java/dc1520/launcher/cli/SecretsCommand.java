package dc1520.launcher.cli;

import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.line.Station;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.wire.StationKeys;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Makes a deployment's secrets before anything starts, so that every server and gateway finds the same ones. */
@Command(name = "secrets", description = "Make the signing keys and the database password. Those that exist are kept.")
final class SecretsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--line", paramLabel = "DIR", required = true, description = "The line folder.")
    private Path line;

    @Option(names = "--keys", paramLabel = "FILE", required = true, description = "Gets a key for each station.")
    private Path keys;

    @Option(
            names = "--database-password-file",
            paramLabel = "FILE",
            description = "Gets a random password, for you to give to PostgreSQL.")
    private @Nullable Path passwordFile;

    @Override
    public Integer call() throws IOException {
        StationKeys.ensure(
                keys,
                LineFolder.read(line).line().stations().stream()
                        .map(Station::id)
                        .toList());
        PrintWriter out = spec.commandLine().getOut();
        out.println("The stations' keys are in " + keys);
        if (passwordFile != null) {
            Files.createDirectories(passwordFile.toAbsolutePath().resolveSibling("."));
            if (PrivateFiles.password(passwordFile).isEmpty()) {
                throw new BadInput(new Place(passwordFile.toString(), 0), "it holds no password; delete it to get one");
            }
            out.println("The database's password is in " + passwordFile);
        }
        return 0;
    }
}
