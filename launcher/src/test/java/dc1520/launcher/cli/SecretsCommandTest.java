package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsCommandTest {
    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    @Test
    void secretsArePrivateNeverPrintedAndMadeOnce() throws IOException {
        assertThat(secrets()).isZero();
        String keys = Files.readString(folder.resolve("a/keys"));
        String password = Files.readString(folder.resolve("b/password"));
        assertThat(secrets()).isZero();

        assertThat(keys).contains("\nreference = ");
        assertThat(password).hasSize(20);
        assertThat(printed.toString()).doesNotContain(password);
        Map.of("a/keys", keys, "b/password", password)
                .forEach((file, first) -> assertThat(folder.resolve(file)).hasContent(first));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("b/password"))))
                .isEqualTo("rw-------");
    }

    @Test
    void anEmptyPasswordIsRefused() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("password"), "\n");
        assertThat(secrets()).isOne();
        assertThat(printed.toString()).contains("password: error: it holds no password");
    }

    private int secrets() {
        return Dc.run(
                new PrintWriter(printed),
                new PrintWriter(printed),
                "secrets",
                "--line=" + Path.of(System.getProperty("project.root"), "examples", "demo"),
                "--keys=" + folder.resolve("a/keys"),
                "--database-password-file=" + folder.resolve("b/password"));
    }
}
