package dc1520.gateway.internal.storage;

import dc1520.gateway.internal.FailureText;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.UnreadableRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reports that wait on disk for Kafka, in numbered segments that are sent and deleted whole. On a disk that cannot be
 * written it still opens, and gives what it holds.
 */
public final class Spool implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
    private static final String KIND = "spool";
    private static final long LARGEST_SEGMENT = 1 << 20;

    public record Segment(long number, List<Report> reports) {}

    private final Path folder;
    private final long bound;
    private final DiskSpace disk;
    private final NavigableMap<Long, Long> sizes = new TreeMap<>();
    private final NavigableSet<Long> removed = new TreeSet<>();
    private long bytes;
    private long newest;
    private long emptySize;
    private @Nullable RecordFile open;

    Spool(Path folder, long bound) {
        this(folder, bound, new DiskSpace(folder, 1, System::nanoTime));
    }

    public Spool(Path folder, long bound, DiskSpace disk) {
        this.folder = folder;
        this.bound = bound;
        this.disk = disk;
        try (Stream<Path> files = Files.list(folder)) {
            files.forEach(this::adopt);
        } catch (NoSuchFileException none) {
            LOG.debug("There is no spool in {} yet", folder);
        } catch (IOException unreadable) {
            LOG.error("Any reports in {} are not sent: {}", folder, FailureText.ofFile(unreadable));
        }
        newest = sizes.isEmpty() ? 0 : sizes.lastKey();
    }

    private void adopt(Path file) {
        String name = file.getFileName().toString();
        if (name.matches("\\d{12}\\.spool")) {
            try {
                // A segment of a later release must stop the start, not be found and dropped while running.
                RecordFile.read(file, KIND);
                grow(Long.parseLong(name.substring(0, name.indexOf('.'))), Files.size(file));
            } catch (IOException unreadable) {
                LOG.error("The reports in {} are not sent: {}", file, FailureText.ofFile(unreadable));
            }
        }
    }

    DiskSpace disk() {
        return disk;
    }

    long bound() {
        return bound;
    }

    boolean isEmpty() {
        return sizes.isEmpty();
    }

    /** Whether the oldest segment has to go. */
    boolean overflows() {
        return bytes > bound && sizes.size() > 1;
    }

    /** Takes a report as {@link ReportCodec} writes it. A failure ends the segment, so a retry starts another. */
    void append(byte[] report) throws IOException {
        if (sizes.getOrDefault(newest, 0L) >= Math.min(LARGEST_SEGMENT, bound / 8)) {
            close();
        }
        disk.beforeSpooling(report.length);
        RecordFile file = open == null ? begin() : open;
        try {
            grow(newest, file.append(new String(report, StandardCharsets.UTF_8)));
        } catch (IOException failure) {
            endSegment();
            throw failure;
        }
    }

    private RecordFile begin() throws IOException {
        Files.createDirectories(folder);
        long number = newest + 1;
        while (Files.exists(path(number))) {
            number++;
        }
        RecordFile file = RecordFile.create(path(number), KIND, List.of());
        open = file;
        newest = number;
        emptySize = RecordFile.emptySize(KIND);
        grow(newest, emptySize);
        return file;
    }

    void flush() throws IOException {
        if (open != null) {
            open.flush();
        }
    }

    /** Lets later reports start a new segment, without waiting for the disk. Gives the number of the last one. */
    long endSegment() {
        if (open != null) {
            open.abandon();
            ended();
        }
        return newest;
    }

    /** The spool must not be empty. */
    long oldestNumber() {
        return sizes.firstKey();
    }

    /** The oldest segment, which takes no more reports from now on. The spool must not be empty. */
    Segment oldest() {
        long number = oldestNumber();
        if (number == newest) {
            endSegment();
        }
        List<Report> reports = new ArrayList<>();
        try {
            for (String record : RecordFile.readIfPresent(path(number), KIND)) {
                try {
                    reports.add(ReportCodec.read(record.getBytes(StandardCharsets.UTF_8)));
                } catch (UnreadableRecord unreadable) {
                    LOG.warn("{}: a report is passed over because {}", path(number), unreadable.getMessage());
                }
            }
        } catch (IOException unreadable) {
            LOG.error("The reports in {} are lost: {}", path(number), FailureText.ofFile(unreadable));
        }
        return new Segment(number, reports);
    }

    /** The number of the segment that the last report went into. */
    long newest() {
        return newest;
    }

    void removeBefore(long number) {
        while (!sizes.isEmpty() && sizes.firstKey() < number) {
            remove(sizes.firstKey());
        }
    }

    /** Drops every report. The open segment stays for the next ones, since making another would wait for the disk. */
    void clear() throws IOException {
        removeBefore(open == null ? newest + 1 : newest);
        if (open != null && sizes.getOrDefault(newest, 0L) > emptySize) {
            try {
                disk.beforeWrite();
                open.cutTo(emptySize);
                grow(newest, emptySize - sizes.getOrDefault(newest, 0L));
            } catch (IOException failure) {
                remove(endSegment());
                throw failure;
            }
        }
    }

    /** The segment is not given again. Its file goes with {@link #deleteRemoved}. */
    void remove(long number) {
        bytes -= Objects.requireNonNullElse(sizes.remove(number), 0L);
        removed.add(number);
    }

    void deleteRemoved() throws IOException {
        while (!removed.isEmpty()) {
            disk.beforeWrite();
            Files.deleteIfExists(path(removed.first()));
            removed.pollFirst();
        }
    }

    private void grow(long number, long by) {
        sizes.merge(number, by, Long::sum);
        bytes += by;
    }

    private Path path(long number) {
        return folder.resolve(String.format(Locale.ROOT, "%012d.spool", number));
    }

    private void ended() {
        open = null;
        if (sizes.getOrDefault(newest, 0L) == emptySize) {
            remove(newest);
        }
    }

    /** Ends the open segment. A later report starts another. */
    @Override
    public void close() throws IOException {
        RecordFile ending = open;
        if (ending != null) {
            ended();
            ending.close();
        }
        deleteRemoved();
    }
}
