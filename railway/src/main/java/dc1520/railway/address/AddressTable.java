package dc1520.railway.address;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import java.util.List;

/** One station's map from objects to Modbus addresses. */
public record AddressTable(StationId station, List<Row> rows) {
    public static final int LAST_ADDRESS = 0xFFFF;

    public AddressTable {
        rows = List.copyOf(rows);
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
