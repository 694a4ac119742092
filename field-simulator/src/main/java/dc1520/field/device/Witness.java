package dc1520.field.device;

import dc1520.railway.address.AddressTable;

/** Listens to what the devices show and what they are asked. It is always called under the field's lock. */
public interface Witness {
    Witness NOBODY = new Witness() {};

    /** Time has passed, so the device may show something else. */
    default void look(Device device) {}

    /** @param connection tells one client's connection from any other that is open */
    default void read(Device device, AddressTable.Space space, int first, int count, String connection) {}

    /** A command coil is about to go from off to on. */
    default void pulsed(Device device, int coil) {}
}
