package dc1520.railway.table;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip file in memory. Nothing is unpacked to disk, and no size that the archive declares is trusted. */
public final class Archive {
    private static final int MAX_ENTRIES = 10_000;

    private final String name;
    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;

    private Archive(String name, ZipFile zip) {
        this.name = name;
        this.zip = zip;
        this.entries = Collections.list(zip.getEntries());
        if (entries.size() > MAX_ENTRIES) {
            throw new BadInput(new Place(name, 0), "the archive holds more than " + MAX_ENTRIES + " files");
        }
    }

    public static boolean isZip(byte[] content) {
        return TextFile.startsWith(content, 'P', 'K', 3, 4) || TextFile.startsWith(content, 'P', 'K', 5, 6);
    }

    public static Archive open(String name, byte[] content) {
        try {
            return new Archive(
                    name,
                    ZipFile.builder()
                            .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                            .get());
        } catch (IOException failure) {
            throw damaged(name);
        }
    }

    /** The paths of its files. */
    public List<String> paths() {
        return entries.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipArchiveEntry::getName)
                .toList();
    }

    public boolean isWorkbook() {
        return paths().stream().anyMatch(path -> path.startsWith("xl/"));
    }

    /** One of {@link #paths()}, which may unpack to no more than the limit. */
    public byte[] read(String path, int limit) {
        ZipArchiveEntry entry = zip.getEntry(path);
        if (entry.getSize() > limit) {
            throw TextFile.tooLarge(name + "/" + path, limit);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = TextFile.bytes(name + "/" + path, in, limit);
            var checksum = new java.util.zip.CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw damaged(name);
            }
            return content;
        } catch (IOException failure) {
            throw damaged(name);
        }
    }

    void requireUnpackedWithin(int limit) {
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : entries) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = 0; count >= 0; count = in.read(buffer)) {
                    unpacked += count;
                    if (unpacked > limit) {
                        throw new BadInput(
                                new Place(name, 0), "it unpacks to more than the limit of " + (limit >> 20) + " MB");
                    }
                }
            } catch (IOException failure) {
                throw damaged(name);
            }
        }
    }

    private static BadInput damaged(String name) {
        return new BadInput(new Place(name, 0), "the archive is damaged, cut short or protected by a password");
    }
}
