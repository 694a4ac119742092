package dc1520.field.recording;

import dc1520.field.device.Device;
import dc1520.field.device.Witness;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.Coding;
import dc1520.railway.address.Contact;
import dc1520.railway.address.Meaning;
import dc1520.railway.address.ObjectBits;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes what the devices show and are asked to a file: its version, then a line of JSON for each event. */
public final class Recorder implements Witness, AutoCloseable {
    private static final String HEADER = "{\"version\":1}";

    private final Writer out;
    private final RailwayClock clock;
    private final Map<StationId, Contacts> stations = new HashMap<>();

    /** What one station showed when it was last looked at. */
    private static final class Contacts {
        final Coding coding;
        final Map<ObjectId, Indication> shown = new HashMap<>();

        /** A poll may take several requests, and the one that reads this row stands for it. */
        final Optional<AddressTable.Row> first;

        long revision = Long.MIN_VALUE;

        Contacts(AddressTable table) {
            coding = new Coding(table);
            first = table.rows().stream()
                    .filter(row -> row.function() instanceof Contact || row.function() instanceof Meaning.Flagged)
                    .findFirst();
        }
    }

    /** @param clock stamps the events; unlike the field's own it never stands still */
    public Recorder(Path file, RailwayClock clock) throws IOException {
        this.clock = clock;
        out = Files.newBufferedWriter(file);
        out.write(HEADER + "\n");
    }

    /** The events so far, of a file that may still be growing. */
    public static List<FieldEvent> read(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        if (!text.startsWith(HEADER + "\n")) {
            throw new BadInput(new Place(file.toString(), 1), "this is not a field's record of version 1");
        }
        return text.substring(0, text.lastIndexOf('\n'))
                .lines()
                .skip(1)
                .map(line -> Json.MAPPER.readValue(line, FieldEvent.class))
                .toList();
    }

    @Override
    public void look(Device device) {
        Contacts contacts = contacts(device);
        if (contacts.revision == device.revision()) {
            return;
        }
        contacts.revision = device.revision();
        for (ObjectBits object : contacts.coding.objects()) {
            Indication state = object.decode(object.sample(device.image()));
            if (!state.equals(contacts.shown.put(object.id(), state))) {
                write(new FieldEvent.Shown(clock.now(), state));
            }
        }
    }

    @Override
    public void read(Device device, AddressTable.Space space, int first, int count, String connection) {
        look(device);
        contacts(device)
                .first
                .filter(row -> row.space() == space && row.address() >= first && row.address() < first + count)
                .ifPresent(row ->
                        write(new FieldEvent.Polled(clock.now(), device.table().station(), connection)));
    }

    @Override
    public void pulsed(Device device, int coil) {
        Coding.Pulse pulse = contacts(device).coding.pulseOf(coil).orElseThrow();
        write(new FieldEvent.Pulsed(clock.now(), device.table().station(), pulse.stage(), pulse.order()));
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private Contacts contacts(Device device) {
        return stations.computeIfAbsent(device.table().station(), station -> new Contacts(device.table()));
    }

    private void write(FieldEvent event) {
        try {
            out.write(Json.MAPPER.writeValueAsString(event) + "\n");
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
