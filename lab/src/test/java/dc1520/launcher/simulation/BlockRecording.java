package dc1520.launcher.simulation;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.address.MemoryImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Five days of real relay changes on one track, wired to the inputs of a Modbus device. The data and the journeys that
 * were reconstructed from it are those of sebmerricks/railvarr (MIT).
 */
final class BlockRecording {

    /** What the address table calls each kind of relay. The other kinds are not wired. */
    private static final Map<String, String> FUNCTIONS =
            Map.of("TR", "clear", "RGE", "red", "HGE", "yellow", "HHGE", "second_yellow", "DGE", "green");

    record Change(Instant at, String relay, boolean up) {}

    private final Path folder = Path.of(System.getProperty("project.root"), "../shared/data/block-recording");
    private final List<Change> changes = new ArrayList<>();
    /** In the order of their addresses. */
    private final List<String> relays = new ArrayList<>();

    private final MemoryImage image = new MemoryImage();

    BlockRecording() throws IOException {
        assumeTrue(Files.isDirectory(folder), "the outside data is absent: " + folder.normalize());
        for (String[] row : rows("relays.csv")) {
            Change change = new Change(Instant.parse(row[0]), row[1], row[2].equals("up"));
            changes.add(change);
            if (!relays.contains(change.relay())) {
                relays.add(change.relay());
                apply(new Change(change.at(), change.relay(), !change.up()));
            }
        }
    }

    List<Change> changes() {
        return changes;
    }

    /** When each journey entered each block. */
    Map<String, Map<Character, Instant>> journeys() throws IOException {
        Map<String, Map<Character, Instant>> journeys = new LinkedHashMap<>();
        for (String[] row : rows("journeys.csv")) {
            journeys.computeIfAbsent(row[0], any -> new HashMap<>()).put(row[1].charAt(0), Instant.parse(row[2]));
        }
        return journeys;
    }

    /** Each relay is one input, under the name that the recording gives its circuit or signal. */
    String addressTable() {
        StringBuilder table = new StringBuilder("object,function,space,address\n");
        for (int address = 0; address < relays.size(); address++) {
            String[] name = relays.get(address).split(" ");
            if (FUNCTIONS.containsKey(name[1])) {
                table.append("%s,%s,discrete_input,%d\n".formatted(name[0], FUNCTIONS.get(name[1]), address));
            }
        }
        return table.toString();
    }

    /** The device's inputs, which begin as they were before the first change. */
    MemoryImage image() {
        return image;
    }

    void apply(Change change) {
        image.set(Space.DISCRETE_INPUT, relays.indexOf(change.relay()), change.up());
    }

    private List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .skip(1)
                .map(row -> row.split(","))
                .toList();
    }
}
