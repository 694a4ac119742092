package dc1520.launcher.embedded;

import dc1520.railway.problem.CannotRun;
import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** PostgreSQL's programs for this machine, unpacked from the class path into the user's cache on first use. */
record PostgresPrograms(Path home) {
    private static final String VERSION = "17.5.0";

    static PostgresPrograms unpacked() throws IOException {
        String system = System.getProperty("os.name").startsWith("Mac") ? "Darwin" : System.getProperty("os.name");
        String machine = System.getProperty("os.arch").replace("amd64", "x86_64");
        Path home = cache().resolve("postgresql-" + VERSION + "-" + machine);
        if (!Files.isDirectory(home)) {
            Path draft = Files.createTempDirectory(home.getParent(), "unpacking");
            try (InputStream archive = DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, machine)) {
                unpack(archive, draft);
                Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IllegalStateException unsupported) {
                throw new CannotRun("no embedded PostgreSQL is bundled for " + system + " on " + machine, unsupported);
            } catch (IOException failure) {
                // Another process may have unpacked it meanwhile.
                if (!Files.isDirectory(home)) {
                    throw failure;
                }
            } finally {
                PrivateFiles.deleteTree(draft);
            }
        }
        return new PostgresPrograms(home);
    }

    /** Runs a program to its end. PostgreSQL refuses to run as root, so root runs it in a user namespace. */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (LinuxUtils.isUnshareAvailable()) {
            command.addAll(List.of("unshare", "-U"));
        }
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(output.strip().replaceAll("\\s+", " "));
        }
    }

    private static Path cache() throws IOException {
        Path home = Path.of(System.getProperty("user.home"));
        return Files.isWritable(home)
                ? Files.createDirectories(home.resolve(".cache/dc1520"))
                : Files.createTempDirectory("dc1520");
    }

    private static void unpack(InputStream archive, Path folder) throws IOException {
        var tar = new TarArchiveInputStream(new XZCompressorInputStream(new BufferedInputStream(archive)));
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            Path target = entry.resolveIn(folder);
            Files.createDirectories(entry.isDirectory() ? target : target.getParent());
            if (entry.isSymbolicLink()) {
                Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
            } else if (entry.isLink()) {
                Files.createLink(target, folder.resolve(entry.getLinkName()));
            } else if (!entry.isDirectory()) {
                Files.copy(tar, target);
                target.toFile().setExecutable(true);
            }
        }
    }
}
