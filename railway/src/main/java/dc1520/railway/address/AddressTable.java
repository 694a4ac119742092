package dc1520.railway.address;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Signal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One station's map from objects to Modbus addresses.
 *
 * @param twoBlocksClear for each signal that has four aspects, the lamp that is lit with the yellow when two blocks are
 *     clear. At any other signal yellow with green is a contradiction.
 */
public record AddressTable(StationId station, List<Row> rows, Map<SignalId, Contact> twoBlocksClear) {
    public static final int LAST_ADDRESS = 0xFFFF;

    public AddressTable {
        rows = List.copyOf(rows);
        twoBlocksClear = Map.copyOf(twoBlocksClear);
    }

    /** A table in which no signal has four aspects. */
    public AddressTable(StationId station, List<Row> rows) {
        this(station, rows, Map.of());
    }

    /** A block signal has no diverging route to tell of, so a second yellow there stands in for the green. */
    static AddressTable on(Line line, StationId station, List<Row> rows) {
        Map<SignalId, Contact> lamps = new HashMap<>();
        for (Row row : rows) {
            if (row.object() instanceof SignalId signal && line.showsFourAspects(signal)) {
                lamps.putIfAbsent(signal, Contact.GREEN);
                if (row.function() == Contact.SECOND_YELLOW
                        && line.signal(signal).kind() == Signal.Kind.BLOCK) {
                    lamps.put(signal, Contact.SECOND_YELLOW);
                }
            }
        }
        return new AddressTable(station, rows, lamps);
    }

    /** The four tables of a Modbus device. */
    public enum Space {
        COIL,
        DISCRETE_INPUT,
        INPUT_REGISTER,
        HOLDING_REGISTER;

        public boolean holdsBits() {
            return this == COIL || this == DISCRETE_INPUT;
        }
    }

    /**
     * @param function what the bit or register says about the object, or which command the coil gives
     * @param address counted from 0, as on the wire
     * @param bit for a contact packed into a register, its place there counted from the lowest; otherwise 0
     * @param inverted whether the contact reads 0 when what it says is true
     */
    public record Row(ObjectId object, Meaning function, Space space, int address, int bit, boolean inverted) {
        public Row(ObjectId object, Meaning function, Space space, int address, boolean inverted) {
            this(object, function, space, address, 0, inverted);
        }
    }

    /** How many addresses of a space a device needs in order to hold this table. */
    public int size(Space space) {
        return rows.stream()
                .filter(row -> row.space() == space)
                .mapToInt(row -> row.address() + 1)
                .max()
                .orElse(0);
    }
}
