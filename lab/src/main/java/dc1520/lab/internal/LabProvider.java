package dc1520.lab.internal;

import dc1520.launcher.cli.internal.Lab;
import dc1520.launcher.demo.DemoBackup;
import dc1520.launcher.demo.DemoFolder;
import dc1520.server.backup.BackupFile;
import dc1520.server.backup.Contents;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Gives the launcher this module's commands and access to a demo's data folder. A service loader finds it. */
public final class LabProvider implements Lab {
    @Override
    public List<Class<?>> commands() {
        return List.of(
                DemoCommand.class, FieldCommand.class, SimulateCommand.class, BenchCommand.class, ChaosCommand.class);
    }

    @Override
    public DatabaseAddress demoDatabase(Path folder) throws IOException {
        return DemoFolder.databaseOf(folder);
    }

    @Override
    public Contents backUpDemo(Path folder, Path out) throws IOException {
        return DemoBackup.take(folder, out);
    }

    @Override
    public Contents restoreDemo(BackupFile backup, Path folder) throws IOException {
        return DemoBackup.restore(backup, folder);
    }
}
