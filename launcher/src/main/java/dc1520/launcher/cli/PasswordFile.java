package dc1520.launcher.cli;

import dc1520.railway.table.TextFile;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A password on the first line of a file. Spaces may belong to it, so those that look like a slip are only warned of. */
final class PasswordFile {
    private static final Logger LOG = LoggerFactory.getLogger(PasswordFile.class);

    private PasswordFile() {}

    static String read(Path file) {
        String password = TextFile.read(file).lines().findFirst().orElse("");
        if (password.isEmpty()) {
            LOG.warn("{}:1: the line is empty, so the password is too", file);
        } else if (password.matches("\\h.*|.*\\h")) {
            LOG.warn("{}:1: the line begins or ends with a space, which counts as a part of the password", file);
        }
        return password;
    }
}
