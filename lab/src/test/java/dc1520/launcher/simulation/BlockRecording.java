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
    /** Signals S1 to S9 guard these blocks. */
    static final String BLOCKS = "ABCDEFGHI";

    /** The inputs of one block and its signal, in the order of their addresses. */
    static final List<String> CONTACTS = List.of("clear", "red", "yellow", "green");

    record Change(Instant at, String relay, boolean up) {}

    private final Path folder = Path.of(System.getProperty("project.root"), "../shared/data/block-recording");
    private final List<Change> changes = new ArrayList<>();
    private final Map<String, Boolean> relays = new HashMap<>();

    BlockRecording() throws IOException {
        assumeTrue(Files.isDirectory(folder), "the outside data is absent: " + folder.normalize());
        for (String[] row : rows("relays.csv")) {
            Change change = new Change(Instant.parse(row[0]), row[1], row[2].equals("up"));
            changes.add(change);
            relays.putIfAbsent(change.relay(), !change.up());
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

    static int address(int block, String contact) {
        return block * CONTACTS.size() + CONTACTS.indexOf(contact);
    }

    void apply(Change change) {
        relays.put(change.relay(), change.up());
    }

    /** A block is clear when all its circuits are. Two yellows, which mean two blocks clear, are wired as green. */
    void writeInto(MemoryImage image) {
        for (int block = 0; block < BLOCKS.length(); block++) {
            String circuit = "T" + BLOCKS.charAt(block);
            String signal = "S" + (block + 1);
            boolean clear = up(circuit + " TR") || (up(circuit + "-1 TR") && up(circuit + "-2 TR"));
            boolean twoYellows = up(signal + " HGE") && up(signal + " HHGE");
            image.set(Space.DISCRETE_INPUT, address(block, "clear"), clear);
            image.set(Space.DISCRETE_INPUT, address(block, "red"), up(signal + " RGE"));
            image.set(Space.DISCRETE_INPUT, address(block, "yellow"), up(signal + " HGE") && !twoYellows);
            image.set(Space.DISCRETE_INPUT, address(block, "green"), up(signal + " DGE") || twoYellows);
        }
    }

    private boolean up(String relay) {
        return relays.getOrDefault(relay, false);
    }

    private List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .skip(1)
                .map(row -> row.split(","))
                .toList();
    }
}
