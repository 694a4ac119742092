package dc1520.launcher.embedded;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small files that only their owner may read, and that a crash never leaves half written. */
public final class PrivateFiles {
    private static final String UNAMBIGUOUS = "abcdefghjkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";
    private static final int PASSWORD_LENGTH = 20;

    private PrivateFiles() {}

    /** Replaces the file as a whole. Temporary files are created with mode 600, and the move keeps it. */
    public static void write(Path file, byte[] content) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "." + file.getFileName(), ".tmp");
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** The password kept in this file, which is made on first use. */
    public static String password(Path file) throws IOException {
        if (!Files.exists(file)) {
            write(file, newPassword().getBytes(StandardCharsets.UTF_8));
        }
        return Files.readString(file).strip();
    }

    public static String newPassword() {
        return new SecureRandom()
                .ints(PASSWORD_LENGTH, 0, UNAMBIGUOUS.length())
                .mapToObj(index -> UNAMBIGUOUS.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    /** Deletes a folder with everything in it, if it is there. */
    public static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
