package dc1520.gateway.internal.storage;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A file that grows by whole lines: first its kind and version, then one record on each, after a checksum. A line that
 * a crash has torn or a disk has damaged costs that record alone.
 */
public final class RecordFile implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RecordFile.class);
    private static final int VERSION = 1;
    private static final int CHECKSUM = "01234567 ".length();

    private final FileChannel channel;
    private boolean torn;

    private RecordFile(FileChannel channel) {
        this.channel = channel;
    }

    /** What is done to a new file before it takes the place of the old one. */
    interface Preparation {
        void apply(Path draft) throws IOException;
    }

    /** Makes the file, or replaces it in one step, with these records safely on disk. */
    public static RecordFile create(Path file, String kind, List<String> records) throws IOException {
        return create(file, kind, records, draft -> {});
    }

    static RecordFile create(Path file, String kind, List<String> records, Preparation preparation) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        Files.deleteIfExists(draft);
        try {
            try (RecordFile written =
                    new RecordFile(FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE))) {
                written.write(header(kind) + VERSION + "\n"
                        + records.stream().map(RecordFile::line).collect(Collectors.joining()));
            }
            preparation.apply(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        } catch (IOException unsupported) {
            LOG.debug("This file system does not flush the folder of {}", file, unsupported);
        }
        return new RecordFile(FileChannel.open(file, StandardOpenOption.APPEND));
    }

    /** The length of a file with no records. */
    static long emptySize(String kind) {
        return (header(kind) + VERSION + "\n").length();
    }

    /** A file that is not there has no records. One that may be there but cannot be reached is a failure. */
    public static List<String> readIfPresent(Path file, String kind) throws IOException {
        try {
            return read(file, kind);
        } catch (NoSuchFileException absent) {
            return List.of();
        }
    }

    /** @throws BadInput if the file is of another kind, or of a version that this release does not know */
    static List<String> read(Path file, String kind) throws IOException {
        List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (lines.isEmpty() || !lines.get(0).equals(header(kind) + VERSION)) {
            throw new BadInput(
                    new Place(file.toString(), 1),
                    "this is not a gateway's " + kind + " of version " + VERSION
                            + "; run the release that wrote it, or move it away");
        }
        List<String> records = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.length() > CHECKSUM && line(line.substring(CHECKSUM)).equals(line + "\n")) {
                records.add(line.substring(CHECKSUM));
            } else {
                LOG.warn("{}:{}: a damaged record is passed over", file, i + 1);
            }
        }
        return records;
    }

    private static String header(String kind) {
        return "dc " + kind + " ";
    }

    private static String line(String record) {
        CRC32C checksum = new CRC32C();
        checksum.update(record.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue()) + " " + record + "\n";
    }

    /** Adds a record that has no line break in it, and gives the number of bytes that took. */
    int append(String record) throws IOException {
        return write((torn ? "\n" : "") + line(record));
    }

    private int write(String text) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
        torn = true;
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        torn = false;
        return bytes.capacity();
    }

    /** Drops everything after so many bytes. */
    void cutTo(long bytes) throws IOException {
        channel.truncate(bytes);
    }

    /** Returns once what was appended would survive a power cut. */
    void flush() throws IOException {
        channel.force(false);
    }

    /** Closes it without waiting for the disk, which may have failed. */
    void abandon() {
        try {
            channel.close();
        } catch (IOException failure) {
            LOG.debug("A file did not close", failure);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (channel.isOpen()) {
                flush();
            }
        }
    }
}
