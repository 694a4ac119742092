package dc1520.gateway;

import dc1520.railway.id.StationId;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.KafkaSettings;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** A gateway's folder, locked against any other gateway while it is open. */
final class DataFolder implements AutoCloseable {
    private final Path folder;
    private final FileChannel lock;

    DataFolder(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!locked(lock)) {
            lock.close();
            throw new CannotRun(
                    "another gateway is using " + folder + "; stop it, or give this one a folder of its own");
        }
    }

    private static boolean locked(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    Path spool() {
        return folder.resolve("spool");
    }

    Path ledger(StationId station) {
        return fileOf(station, ".ledger");
    }

    Path commissioning(StationId station) {
        return fileOf(station, ".commissioning");
    }

    private Path fileOf(StationId station, String extension) {
        return folder.resolve(URLEncoder.encode(station.name(), StandardCharsets.UTF_8) + extension);
    }

    /** Whether a gateway with this folder has ever reached Kafka at this address. */
    boolean hasReached(KafkaSettings kafka) throws IOException {
        Path note = folder.resolve("reached");
        return Files.exists(note)
                && Arrays.equals(Files.readAllBytes(note), kafka.bootstrap().getBytes(StandardCharsets.UTF_8));
    }

    void reached(KafkaSettings kafka) throws IOException {
        if (!hasReached(kafka)) {
            Files.writeString(folder.resolve("reached"), kafka.bootstrap());
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
