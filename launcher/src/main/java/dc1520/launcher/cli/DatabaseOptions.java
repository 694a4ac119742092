package dc1520.launcher.cli;

import dc1520.launcher.cli.internal.Lab;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where the database is. Its password is never an argument, which other users of the machine could read. */
final class DatabaseOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--database",
            paramLabel = "URL",
            defaultValue = "${env:DC_DATABASE}",
            description = "Such as jdbc:postgresql://host/dc. Default: DC_DATABASE.")
    private @Nullable String url;

    @Option(
            names = "--database-user",
            paramLabel = "NAME",
            defaultValue = "${env:DC_DATABASE_USER:-dc}",
            description = "Default: DC_DATABASE_USER, or dc.")
    private String user = "dc";

    @Option(
            names = "--database-password-file",
            paramLabel = "FILE",
            defaultValue = "${env:DC_DATABASE_PASSWORD_FILE}",
            description = "Default: DC_DATABASE_PASSWORD_FILE, or the password in DC_DATABASE_PASSWORD.")
    private @Nullable Path passwordFile;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A demo's data folder instead. Except for a backup or a restore, the demo must be running.")
    private @Nullable Path demo;

    Optional<Path> demoFolder() {
        return Optional.ofNullable(demo);
    }

    DatabaseAddress address() throws IOException {
        if (demo != null) {
            return Lab.forDemoFolder().demoDatabase(demo);
        }
        if (url == null || !url.startsWith("jdbc:postgresql:")) {
            throw new ParameterException(
                    spec.commandLine(), "Give --database or DC_DATABASE as jdbc:postgresql://host:port/name");
        }
        String password = passwordFile == null
                ? Objects.toString(System.getenv("DC_DATABASE_PASSWORD"), "")
                : PasswordFile.read(passwordFile);
        return new DatabaseAddress(url, user, password);
    }
}
