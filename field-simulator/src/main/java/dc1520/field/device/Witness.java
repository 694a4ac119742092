package dc1520.field.device;

import dc1520.railway.address.AddressTable;

/** Is told what the devices show and what they are asked, always while the field holds still. */
public interface Witness {
    Witness NOBODY = new Witness() {};

    /** Time has passed, so the device may show something else. */
    default void look(Device device) {}

    /** @param connection tells one client's connection from any other that is open */
    default void read(Device device, AddressTable.Space space, int first, int count, String connection) {}

    /** A command coil is about to go from off to on. */
    default void pulsed(Device device, int coil) {}
}
