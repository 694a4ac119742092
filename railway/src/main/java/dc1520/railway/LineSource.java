package dc1520.railway;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** The files from which a line was read, byte for byte, so that it can be stored and read again. No timetable is among them. */
public final class LineSource {
    /** Of a railway that was put together in code. */
    public static final LineSource NONE = new LineSource(Map.of());

    private final Map<String, byte[]> files;

    /** Takes each file's content by its name in the folder, such as {@code stations/a.yaml}. */
    public LineSource(Map<String, byte[]> files) {
        this.files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    /** In the order of their names. */
    public Map<String, byte[]> files() {
        return files;
    }

    /** It changes with any byte or name. */
    public String digest() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            files.forEach((name, content) -> {
                digest.update((name + "\n" + content.length + "\n").getBytes(StandardCharsets.UTF_8));
                digest.update(content);
            });
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java runtime has SHA-256", impossible);
        }
    }
}
