package dc1520.railway.address;

/** The bits and registers of one station's device at one moment. */
public interface ProcessImage {
    boolean bit(AddressTable.Space space, int address);

    /** An unsigned 16-bit value. */
    int register(AddressTable.Space space, int address);
}
