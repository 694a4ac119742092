package dc1520.gateway;

import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.UnreadableRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reports that wait on disk for Kafka, in numbered segments that are sent and deleted whole. */
final class Spool implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
    private static final String KIND = "spool";
    private static final long LARGEST_SEGMENT = 1 << 20;

    record Segment(long number, List<Report> reports) {}

    private final Path folder;
    private final long bound;
    private final NavigableMap<Long, Long> sizes = new TreeMap<>();
    private long bytes;
    private long newest;
    private long emptySize;
    private @Nullable RecordFile open;
    private boolean overflowing;

    Spool(Path folder, long bound) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.bound = bound;
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.matches("\\d{12}\\.spool")) {
                    // A segment of a later release must stop the start, not be found and dropped while running.
                    RecordFile.read(file, KIND);
                    grow(Long.parseLong(name.substring(0, name.indexOf('.'))), Files.size(file));
                }
            }
        }
        newest = sizes.isEmpty() ? 0 : sizes.lastKey();
    }

    boolean isEmpty() {
        return sizes.isEmpty();
    }

    void append(Report report) throws IOException {
        if (sizes.getOrDefault(newest, 0L) >= Math.min(LARGEST_SEGMENT, bound / 8)) {
            close();
        }
        if (open == null) {
            open = RecordFile.create(path(newest + 1), KIND, List.of());
            newest++;
            emptySize = Files.size(path(newest));
            grow(newest, emptySize);
        }
        grow(newest, open.append(new String(ReportCodec.write(report), StandardCharsets.UTF_8)));
        while (bytes > bound && sizes.size() > 1) {
            if (!overflowing) {
                LOG.warn("The spool has reached its bound of {} bytes; the oldest reports are being dropped", bound);
            }
            overflowing = true;
            remove(sizes.firstKey());
        }
    }

    void flush() throws IOException {
        if (open != null) {
            open.flush();
        }
    }

    /** The oldest segment, which takes no more reports from now on. The spool must not be empty. */
    Segment oldest() throws IOException {
        long number = sizes.firstKey();
        if (number == newest) {
            close();
        }
        List<Report> reports = new ArrayList<>();
        for (String record : Files.exists(path(number)) ? RecordFile.read(path(number), KIND) : List.<String>of()) {
            try {
                reports.add(ReportCodec.read(record.getBytes(StandardCharsets.UTF_8)));
            } catch (UnreadableRecord unreadable) {
                LOG.warn("{}: a report is passed over because {}", path(number), unreadable.getMessage());
            }
        }
        return new Segment(number, reports);
    }

    /** The number of the segment that the last report went into. */
    long newest() {
        return newest;
    }

    void removeBefore(long number) throws IOException {
        while (!sizes.isEmpty() && sizes.firstKey() < number) {
            remove(sizes.firstKey());
        }
    }

    /** Drops every report. The open segment stays for the next ones, since making another would wait for the disk. */
    void clear() throws IOException {
        removeBefore(open == null ? newest + 1 : newest);
        if (open != null) {
            open.cutTo(emptySize);
            grow(newest, emptySize - sizes.getOrDefault(newest, 0L));
        }
    }

    void remove(long number) throws IOException {
        Files.deleteIfExists(path(number));
        bytes -= Objects.requireNonNullElse(sizes.remove(number), 0L);
        overflowing &= !sizes.isEmpty();
    }

    private void grow(long number, long by) {
        sizes.merge(number, by, Long::sum);
        bytes += by;
    }

    private Path path(long number) {
        return folder.resolve(String.format(Locale.ROOT, "%012d.spool", number));
    }

    /** Ends the open segment. A later report starts another. */
    @Override
    public void close() throws IOException {
        RecordFile ending = open;
        open = null;
        if (ending != null) {
            ending.close();
            if (sizes.getOrDefault(newest, 0L) == emptySize) {
                remove(newest);
            }
        }
    }
}
