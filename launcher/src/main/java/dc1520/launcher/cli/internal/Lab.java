package dc1520.launcher.cli.internal;

import dc1520.railway.problem.CannotRun;
import dc1520.server.backup.BackupFile;
import dc1520.server.backup.Contents;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** What the lab module adds to the dc command when it is on the class path. The server's archive leaves it out. */
public interface Lab {

    static Optional<Lab> installed() {
        return ServiceLoader.load(Lab.class).findFirst();
    }

    /** @throws CannotRun if the lab is not installed */
    static Lab forDemoFolder() {
        return installed()
                .orElseThrow(() -> new CannotRun(
                        "--data names a demo's folder, which only the full archive can open. Give --database here."));
    }

    /** Picocli command classes. */
    List<Class<?>> commands();

    /** The database of the demo that is running on this data folder. */
    DatabaseAddress demoDatabase(Path folder) throws IOException;

    Contents backUpDemo(Path folder, Path out) throws IOException;

    Contents restoreDemo(BackupFile backup, Path folder) throws IOException;
}
