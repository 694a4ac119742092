package dc1520.gateway.internal.panel;

import dc1520.gateway.internal.FailureText;
import dc1520.gateway.internal.storage.RecordFile;
import dc1520.railway.address.AddressCsv;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.Coding;
import dc1520.railway.address.Meaning;
import dc1520.railway.address.ProcessImage;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lists a station's address table beside what its device shows, and stores a tick for each object that has been tested.
 */
public final class CommissioningSheet {
    private static final Logger LOG = LoggerFactory.getLogger(CommissioningSheet.class);
    private static final String KIND = "commissioning";

    /**
     * @param raw the bit or register as it was read; absent for a coil, and while the device cannot be read
     * @param value a measurement after scaling
     */
    record Wire(
            String function,
            AddressTable.Space space,
            int address,
            OptionalInt bit,
            boolean inverted,
            OptionalInt raw,
            Optional<Double> value) {}

    /** @param wiring a digest of the object's rows when it was tested */
    public record Tick(ObjectId object, String by, Instant at, String wiring) {}

    /** @param decoded absent for an object that reports no state, and while the device cannot be read */
    public record Entry(ObjectId object, Optional<Indication> decoded, List<Wire> wires, Optional<Tick> tick) {}

    public record Sheet(boolean fieldRead, List<Entry> entries) {}

    private final Path file;
    private final RailwayClock clock;
    private final Coding coding;
    private final Map<ObjectId, List<AddressTable.Row>> rows;
    private Map<ObjectId, Tick> ticks = new LinkedHashMap<>();
    private boolean loaded;

    /** A tick lapses when its object's rows change, since what was tested is no longer what is wired. */
    public CommissioningSheet(AddressTable table, Path file, RailwayClock clock) {
        this.file = file;
        this.clock = clock;
        this.coding = new Coding(table);
        this.rows = table.rows().stream()
                .collect(Collectors.groupingBy(AddressTable.Row::object, LinkedHashMap::new, Collectors.toList()));
        try {
            load();
        } catch (IOException unreadable) {
            LOG.error("The ticks in {} are not shown: {}", file, FailureText.ofFile(unreadable));
        }
    }

    private void load() throws IOException {
        for (String record : RecordFile.readIfPresent(file, KIND)) {
            Tick tick = Json.MAPPER.readValue(record, Tick.class);
            if (tick.wiring().equals(wiring(tick.object()))) {
                ticks.put(tick.object(), tick);
            }
        }
        loaded = true;
    }

    public synchronized Sheet sheet(Optional<ProcessImage> image) {
        List<Entry> entries = new ArrayList<>();
        rows.forEach((object, own) -> entries.add(new Entry(
                object,
                image.filter(read -> coding.reports(object)).map(read -> coding.decode(object, read)),
                own.stream().map(row -> wire(row, image)).toList(),
                Optional.ofNullable(ticks.get(object)))));
        return new Sheet(image.isPresent(), entries);
    }

    /**
     * Nobody can have checked an object whose state the sheet does not show. A measurement may rightly be absent beside a
     * known state, as a point's current is until it first moves.
     */
    void requireKnown(ObjectId object, Optional<ProcessImage> image) throws PanelRefusal {
        Entry entry = sheet(image).entries().stream()
                .filter(each -> each.object().equals(object))
                .findFirst()
                .orElseThrow(() -> new PanelRefusal(404, "not-found"));
        if (image.isEmpty()) {
            throw new PanelRefusal(409, "tick-field-lost");
        }
        boolean known = entry.decoded()
                .map(Indication::known)
                .orElseGet(() -> entry.wires().stream()
                        .allMatch(wire -> wire.raw().isEmpty() || wire.value().isPresent()));
        if (!known) {
            throw new PanelRefusal(409, "tick-unknown");
        }
    }

    synchronized void tick(ObjectId object, boolean tested, String login) throws PanelRefusal {
        if (!rows.containsKey(object)) {
            throw new PanelRefusal(404, "not-found");
        }
        try {
            store(object, tested, login);
        } catch (IOException unwritable) {
            LOG.error("A tick cannot be written to {}: {}", file, FailureText.ofFile(unwritable));
            throw new PanelRefusal(507, "tick-not-saved");
        }
    }

    /** A file that could not be read is not replaced until it has been. */
    private void store(ObjectId object, boolean tested, String login) throws IOException {
        if (!loaded) {
            load();
        }
        Map<ObjectId, Tick> next = new LinkedHashMap<>(ticks);
        if (tested) {
            next.putIfAbsent(object, new Tick(object, login, clock.now(), wiring(object)));
        } else {
            next.remove(object);
        }
        RecordFile.create(
                        file,
                        KIND,
                        next.values().stream()
                                .map(Json.MAPPER::writeValueAsString)
                                .toList())
                .close();
        ticks = next;
    }

    private static Wire wire(AddressTable.Row row, Optional<ProcessImage> image) {
        boolean measured = row.function() instanceof Meaning.Measured;
        OptionalInt raw = image.isEmpty() || row.function() instanceof Meaning.Coil
                ? OptionalInt.empty()
                : OptionalInt.of(raw(row, image.get()));
        return new Wire(
                row.function().text(),
                row.space(),
                row.address(),
                measured || row.space().holdsBits() ? OptionalInt.empty() : OptionalInt.of(row.bit()),
                row.inverted(),
                raw,
                measured && raw.isPresent()
                        ? Coding.measurement(row, raw.getAsInt()).map(Measurement::value)
                        : Optional.empty());
    }

    private static int raw(AddressTable.Row row, ProcessImage image) {
        if (row.space().holdsBits()) {
            return image.bit(row.space(), row.address()) ? 1 : 0;
        }
        int register = image.register(row.space(), row.address());
        return row.function() instanceof Meaning.Measured ? register : register >> row.bit() & 1;
    }

    private String wiring(ObjectId object) {
        String own = AddressCsv.write(new AddressTable(object.station(), rows.getOrDefault(object, List.of())));
        return UUID.nameUUIDFromBytes(own.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
