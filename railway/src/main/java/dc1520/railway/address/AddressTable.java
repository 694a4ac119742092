package dc1520.railway.address;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import java.util.List;

/** One station's map from objects to Modbus addresses. */
public record AddressTable(StationId station, List<Row> rows) {

    /** The four tables of a Modbus device. */
    public enum Space {
        COIL,
        DISCRETE_INPUT,
        INPUT_REGISTER,
        HOLDING_REGISTER
    }

    /**
     * @param function what the bit or register says about the object, or which command the coil gives
     * @param address counted from 0, as on the wire
     */
    public record Row(ObjectId object, String function, Space space, int address, boolean inverted) {}
}
