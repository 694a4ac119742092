package dc1520.railway.address;

import dc1520.railway.address.AddressTable.Row;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Translates both ways between a station's indications and commands and the bits of its device. It is immutable. */
public final class Coding {
    /** What a rising edge on a coil asks for. The abort coil names no order. */
    public record Pulse(Stage stage, Optional<Order> order) {}

    private record Gauge(ObjectId id, Measurement.Quantity quantity) {}

    private final Map<ObjectId, ObjectBits> objects = new LinkedHashMap<>();
    private final Map<Gauge, Row> gauges = new LinkedHashMap<>();
    private final Map<Pulse, Integer> coils = new HashMap<>();
    private final NavigableMap<Integer, Pulse> pulses = new TreeMap<>();

    public Coding(AddressTable table) {
        Map<ObjectId, List<Row>> bits = new LinkedHashMap<>();
        bits.put(table.station(), new ArrayList<>());
        for (Row row : table.rows()) {
            if (row.function() instanceof Meaning.Coil) {
                coils.put(pulse(row), row.address());
                pulses.put(row.address(), pulse(row));
            } else if (row.function() instanceof Meaning.Measured measured) {
                gauges.put(new Gauge(row.object(), measured.quantity()), row);
            } else {
                bits.computeIfAbsent(row.object(), id -> new ArrayList<>()).add(row);
            }
        }
        ControlMode onlyMode = coils.isEmpty() ? ControlMode.AUTONOMOUS : ControlMode.DISPATCHER;
        bits.forEach((id, rows) -> objects.put(
                id,
                new ObjectBits(
                        id,
                        rows,
                        onlyMode,
                        Optional.ofNullable(table.twoBlocksClear().get(id)))));
    }

    private static Pulse pulse(Row row) {
        if (row.function() instanceof Meaning.Execute execute) {
            return new Pulse(Stage.EXECUTIVE, Optional.of(new Order(execute.type(), row.object())));
        }
        if (row.function() instanceof Meaning.Prepare prepare) {
            return new Pulse(Stage.PRELIMINARY, Optional.of(new Order(prepare.type(), row.object())));
        }
        return new Pulse(Stage.ABORT, Optional.empty());
    }

    /** The objects that report a state: the station itself, then the others in the order of the table. */
    public List<ObjectBits> objects() {
        return List.copyOf(objects.values());
    }

    public boolean reports(ObjectId id) {
        return objects.containsKey(id);
    }

    /** Writes those of an object's contacts and flags that the table maps. */
    public void encode(Indication indication, MemoryImage image) {
        ObjectBits bits = objects.get(indication.id());
        if (bits != null) {
            bits.encode(indication, image);
        }
    }

    /** Writes a measurement if the table maps it, held within the range of its register. */
    public void encode(Measurement measurement, MemoryImage image) {
        Row row = gauges.get(new Gauge(measurement.id(), measurement.quantity()));
        if (row != null) {
            long steps = Math.round(measurement.value() / ((Meaning.Measured) row.function()).scale());
            image.set(row.space(), row.address(), (int) Math.max(0, Math.min(Meaning.Measured.NO_VALUE - 1, steps)));
        }
    }

    /** The image of a device that has told nothing yet: every object unknown and nothing measured. */
    public MemoryImage blank() {
        MemoryImage image = new MemoryImage();
        objects.keySet().forEach(id -> encode(Indication.unknown(id), image));
        gauges.values().forEach(row -> image.set(row.space(), row.address(), Meaning.Measured.NO_VALUE));
        return image;
    }

    /** An object that the table does not map is unknown. */
    public Indication decode(ObjectId id, ProcessImage image) {
        ObjectBits bits = objects.get(id);
        return bits == null ? Indication.unknown(id) : bits.decode(bits.sample(image));
    }

    /** The rows that hold measurements. */
    public List<Row> gauges() {
        return List.copyOf(gauges.values());
    }

    /** What the register of one of the {@link #gauges()} says, unless it says that it has no value. */
    public static Optional<Measurement> measurement(Row gauge, int register) {
        if (register == Meaning.Measured.NO_VALUE) {
            return Optional.empty();
        }
        Meaning.Measured measured = (Meaning.Measured) gauge.function();
        double value = BigDecimal.valueOf(measured.scale())
                .multiply(BigDecimal.valueOf(register))
                .doubleValue();
        return Optional.of(new Measurement(gauge.object(), measured.quantity(), value));
    }

    /** The coil that gives this stage of an order, if the station has one. */
    public OptionalInt coil(Order order, Stage stage) {
        Integer coil = coils.get(new Pulse(stage, stage == Stage.ABORT ? Optional.empty() : Optional.of(order)));
        return coil == null ? OptionalInt.empty() : OptionalInt.of(coil);
    }

    public Optional<Pulse> pulseOf(int coil) {
        return Optional.ofNullable(pulses.get(coil));
    }

    /** The addresses of all command coils, rising. */
    public List<Integer> coils() {
        return List.copyOf(pulses.keySet());
    }
}
