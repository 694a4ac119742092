package dc1520.gateway.internal.storage;

import dc1520.gateway.internal.FailureText;
import dc1520.railway.id.StationId;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.KafkaSettings;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Names the files in a gateway's data folder, and locks it against any other gateway while it is open. It opens even if
 * it cannot be written.
 */
public final class DataFolder implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DataFolder.class);
    private static final String LEDGER = ".ledger";

    private final Path folder;
    private @Nullable FileChannel lock;

    public DataFolder(Path folder) throws IOException {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
            lock(false, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileAlreadyExistsException notAFolder) {
            throw notAFolder;
        } catch (IOException unwritable) {
            lockForReading();
        }
    }

    /** A shared lock needs no right to write, and still conflicts with that of a gateway which has the right. */
    private void lockForReading() {
        try {
            lock(true, StandardOpenOption.READ);
        } catch (IOException unreadable) {
            LOG.warn("{} cannot be locked against a second gateway: {}", folder, FailureText.ofFile(unreadable));
        }
    }

    private void lock(boolean shared, StandardOpenOption... options) throws IOException {
        close();
        FileChannel file = FileChannel.open(folder.resolve("lock"), options);
        lock = file;
        if (!locked(file, shared)) {
            close();
            throw new CannotRun(
                    "another gateway is using " + folder + "; stop it, or give this one a folder of its own");
        }
    }

    private static boolean locked(FileChannel file, boolean shared) throws IOException {
        try {
            return file.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    public Path spool() {
        return folder.resolve("spool");
    }

    public Path ledger(StationId station) {
        return fileOf(station, LEDGER);
    }

    /** The stations that a gateway has served from a folder, each of which has left a ledger there. */
    public static List<StationId> stationsServed(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(LEDGER))
                    .map(name -> URLDecoder.decode(
                            name.substring(0, name.length() - LEDGER.length()), StandardCharsets.UTF_8))
                    .sorted()
                    .map(StationId::new)
                    .toList();
        }
    }

    public Path commissioning(StationId station) {
        return fileOf(station, ".commissioning");
    }

    private Path fileOf(StationId station, String extension) {
        return folder.resolve(URLEncoder.encode(station.name(), StandardCharsets.UTF_8) + extension);
    }

    /**
     * Whether no gateway with this folder has reached Kafka at this address. A folder that cannot be written could not
     * have noted it, and so does not tell.
     */
    public boolean neverReached(KafkaSettings kafka) {
        Path note = folder.resolve("reached");
        byte[] address = kafka.bootstrap().getBytes(StandardCharsets.UTF_8);
        try {
            if (Files.exists(note) && Arrays.equals(Files.readAllBytes(note), address)) {
                return false;
            }
            Files.delete(Files.write(folder.resolve("reached.tmp"), address));
            return true;
        } catch (IOException unusable) {
            return false;
        }
    }

    public void reached(KafkaSettings kafka) {
        try {
            Files.writeString(folder.resolve("reached"), kafka.bootstrap());
        } catch (IOException unwritable) {
            LOG.warn("{} cannot note that Kafka has answered: {}", folder, FailureText.ofFile(unwritable));
        }
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            lock.close();
        }
    }
}
