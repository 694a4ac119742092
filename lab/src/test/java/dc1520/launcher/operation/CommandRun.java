package dc1520.launcher.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.cli.Dc;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One dc command, with all that it said. */
record CommandRun(int exit, String said) {
    static CommandRun dc(Object... arguments) {
        StringWriter said = new StringWriter();
        int exit = Dc.run(
                new PrintWriter(said),
                new PrintWriter(said),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new CommandRun(exit, said.toString());
    }

    static CommandRun on(DatabaseAddress database, Object... arguments) {
        try {
            Path password = Files.writeString(Files.createTempFile("dc", ".password"), database.password());
            try {
                return dc(Stream.concat(
                                Stream.of(arguments),
                                Stream.of(
                                        "--database",
                                        database.url(),
                                        "--database-user",
                                        database.user(),
                                        "--database-password-file",
                                        password))
                        .toArray());
            } finally {
                Files.delete(password);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    String succeeded() {
        assertThat(exit).as(said).isZero();
        return said;
    }

    String failed() {
        assertThat(exit).as(said).isOne();
        return said;
    }
}
