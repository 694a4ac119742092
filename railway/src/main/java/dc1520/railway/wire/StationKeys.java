package dc1520.railway.wire;

import dc1520.railway.id.StationId;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.TextFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The keys file: one line {@code station = key} for each station, readable by its owner alone. */
public final class StationKeys {
    private static final String HEADER = "# dc station keys, version 1";
    private static final long LARGEST_FILE = 1 << 20;

    private final Map<StationId, StationKey> keys;

    private StationKeys(Map<StationId, StationKey> keys) {
        this.keys = keys;
    }

    /** New keys that are kept in memory alone. */
    public static StationKeys generate(Collection<StationId> stations) {
        Map<StationId, StationKey> keys = new LinkedHashMap<>();
        stations.forEach(station -> keys.put(station, StationKey.generate()));
        return new StationKeys(keys);
    }

    /** Reads the file, first making it or adding to it so that each of these stations has a key. */
    public static StationKeys ensure(Path file, Collection<StationId> stations) throws IOException {
        Map<StationId, StationKey> keys = Files.exists(file) ? read(file, List.of()).keys : new LinkedHashMap<>();
        if (!keys.keySet().containsAll(stations)) {
            stations.forEach(station -> keys.computeIfAbsent(station, unused -> StationKey.generate()));
            write(file, keys);
        }
        return new StationKeys(keys);
    }

    /** @throws BadInput if the file is missing, open to other users, malformed or without a required station */
    public static StationKeys read(Path file, Collection<StationId> required) throws IOException {
        Place whole = new Place(file.toString(), 0);
        if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE) {
            throw new BadInput(
                    whole, "there is no keys file here; copy the stations' lines from the one that the server made");
        }
        List<Problem> problems = new ArrayList<>();
        if (openToOthers(file)) {
            problems.add(Problem.error(whole, "other users have access to the keys; run chmod 600 on the file"));
        }
        Map<StationId, StationKey> keys = new LinkedHashMap<>();
        List<String> lines = TextFile.read(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                parse(SettingText.trimmed(lines.get(i).replaceFirst("(^|\\h)[#;].*", "")), keys);
            } catch (IllegalArgumentException wrong) {
                problems.add(Problem.error(new Place(file.toString(), i + 1), String.valueOf(wrong.getMessage())));
            }
        }
        if (problems.isEmpty()) {
            required.stream()
                    .filter(station -> !keys.containsKey(station))
                    .forEach(station -> problems.add(Problem.error(whole, "there is no key for station " + station)));
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        return new StationKeys(keys);
    }

    private static void parse(String line, Map<StationId, StationKey> keys) {
        if (line.isEmpty()) {
            return;
        }
        int equals = line.lastIndexOf('=');
        if (equals < 1) {
            throw new IllegalArgumentException("expected 'station = key'");
        }
        StationId station = new StationId(SettingText.trimmed(line.substring(0, equals)));
        if (keys.put(station, StationKey.parse(SettingText.unquoted(line.substring(equals + 1)))) != null) {
            throw new IllegalArgumentException("station " + station + " has a key already");
        }
    }

    private static boolean openToOthers(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return view != null
                && !EnumSet.range(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_EXECUTE)
                        .containsAll(view.readAttributes().permissions());
    }

    private static void write(Path file, Map<StationId, StationKey> keys) throws IOException {
        StringBuilder text = new StringBuilder(HEADER).append('\n');
        keys.forEach((station, key) ->
                text.append(station).append(" = ").append(key.hex()).append('\n'));
        Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
        // A temporary file is made with mode 600, so the keys are never readable by others.
        Path draft = Files.createTempFile(folder, "keys", ".tmp");
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            ByteBuffer bytes = StandardCharsets.UTF_8.encode(text.toString());
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    public StationKey of(StationId station) {
        return Objects.requireNonNull(keys.get(station), () -> "There is no key for station " + station);
    }
}
