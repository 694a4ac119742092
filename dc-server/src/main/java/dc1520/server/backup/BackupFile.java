package dc1520.server.backup;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tools.jackson.core.JacksonException;

/**
 * Reads a backup file whose checksum has been verified.
 *
 * <p>It is a zip archive of {@code contents.json}, each table as PostgreSQL's COPY text under {@code tables/}, and
 * any files under {@code files/}. The archive's comment, with which the file ends, gives the version of the format and
 * the SHA-256 of every byte before that digest.
 */
public final class BackupFile implements AutoCloseable {
    static final String CONTENTS = "contents.json";
    static final String TABLES = "tables/";
    static final String FILES = "files/";

    private static final int FORMAT = 1;
    private static final int DIGITS = 64;
    private static final int LARGEST_SMALL_ENTRY = 256 << 20;
    private static final Pattern SEAL = Pattern.compile("dc backup, format (\\d{1,6}), sha256 ([0-9a-f]{64})\\z");

    /** The comment of an archive that is yet to be sealed. */
    static final String COMMENT = "dc backup, format " + FORMAT + ", sha256 " + "-".repeat(DIGITS);

    private final Path path;
    private final ZipFile zip;

    private BackupFile(Path path) throws IOException {
        this.path = path;
        zip = new ZipFile(path.toFile());
    }

    /** @throws BadInput if it is no backup, is damaged, or is of a later format */
    public static BackupFile open(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw bad(path, "there is no such file");
        }
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            byte[] end = new byte[(int) Math.min(file.length(), 2L * COMMENT.length())];
            file.seek(file.length() - end.length);
            file.readFully(end);
            Matcher seal = SEAL.matcher(new String(end, StandardCharsets.ISO_8859_1));
            if (!seal.find()) {
                throw bad(path, "this is not a backup made by 'dc backup', or its end is damaged or cut off");
            }
            if (!seal.group(2).equals(digest(file))) {
                throw bad(path, "the backup is damaged: its checksum does not match. Use another copy");
            }
            if (Integer.parseInt(seal.group(1)) > FORMAT) {
                throw bad(
                        path,
                        "the backup is in format " + seal.group(1)
                                + ", of a later release. Restore it with that release");
            }
        }
        return new BackupFile(path);
    }

    /** Puts the digest into the comment of a finished archive, and syncs the archive to disk. */
    static void seal(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            String digest = digest(file);
            file.seek(file.length() - DIGITS);
            file.writeBytes(digest);
            file.getFD().sync();
        }
    }

    public Contents contents() throws IOException {
        try {
            return Json.MAPPER.readValue(small(CONTENTS), Contents.class);
        } catch (JacksonException unreadable) {
            throw bad("the backup's " + CONTENTS + " cannot be read");
        }
    }

    /** A file that was backed up beside the database. */
    public Optional<byte[]> file(String name) throws IOException {
        return zip.getEntry(FILES + name) == null ? Optional.empty() : Optional.of(small(FILES + name));
    }

    InputStream entry(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw bad("the backup lacks " + name);
        }
        return zip.getInputStream(entry);
    }

    /** The error to throw for a fault of this file. */
    public BadInput bad(String cause) {
        return bad(path, cause);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private byte[] small(String name) throws IOException {
        try (InputStream in = entry(name)) {
            byte[] content = in.readNBytes(LARGEST_SMALL_ENTRY);
            if (in.read() >= 0) {
                throw bad("the backup's " + name + " is too large");
            }
            return content;
        }
    }

    private static BadInput bad(Path path, String cause) {
        return new BadInput(new Place(path.toString(), 0), cause);
    }

    private static String digest(RandomAccessFile file) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 16];
            file.seek(0);
            for (long left = file.length() - DIGITS; left > 0; left -= buffer.length) {
                int length = (int) Math.min(left, buffer.length);
                file.readFully(buffer, 0, length);
                digest.update(buffer, 0, length);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
