package dc1520.launcher.demo;

import dc1520.launcher.embedded.EmbeddedPostgres;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.problem.CannotRun;
import dc1520.server.backup.Backup;
import dc1520.server.backup.BackupFile;
import dc1520.server.backup.Contents;
import dc1520.server.backup.Restore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Backups of a demo's data folder: its database, field, passwords and keys. Kafka and the gateway start afresh. */
public final class DemoBackup {
    private static final List<String> FILES =
            List.of(DemoFolder.MARK, DemoField.FILE, DemoAccounts.FILE, DemoFolder.KEYS);

    private DemoBackup() {}

    /** If the demo is not running, its database is started for as long as it takes. */
    public static Contents take(Path folder, Path out) throws IOException {
        if (!DemoFolder.holdsDemo(folder)) {
            throw new CannotRun(folder + " is not the data folder of a demo that has been started.");
        }
        // The field is read first, since a demo resumes from a field that is behind its journal but not ahead of it.
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : FILES) {
            if (Files.exists(folder.resolve(name))) {
                files.put(name, Files.readAllBytes(folder.resolve(name)));
            }
        }
        try (FolderLock lock = new FolderLock(folder)) {
            if (!lock.held()) {
                return Backup.take(DemoFolder.databaseOf(folder), files, out);
            }
            try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder.resolve(DemoFolder.POSTGRES))) {
                return Backup.take(postgres.address(), files, out);
            }
        }
    }

    /** The folder is made beside its place and moved in when it is whole. */
    public static Contents restore(BackupFile file, Path given) throws IOException {
        Path folder = given.toAbsolutePath().normalize();
        if (file.file(DemoFolder.MARK).isEmpty()) {
            throw file.bad(
                    "this is the backup of a deployed database, with no simulated field. Restore it with --database");
        }
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new CannotRun(folder + " is not an empty folder. Nothing was changed. Name a new one with --data.");
        }
        Path draft = Files.createTempDirectory(
                Files.createDirectories(folder.resolveSibling(".")), folder.getFileName() + ".part");
        try {
            Contents contents;
            try (EmbeddedPostgres postgres = EmbeddedPostgres.start(draft.resolve(DemoFolder.POSTGRES))) {
                contents = Restore.into(postgres.address(), file, Restore.Surroundings.RESTORED_TOO);
            }
            for (String name : FILES) {
                Optional<byte[]> content = file.file(name);
                if (content.isPresent()) {
                    PrivateFiles.write(draft.resolve(name), content.get());
                }
            }
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
            return contents;
        } finally {
            PrivateFiles.deleteTree(draft);
        }
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
