package dc1520.railway.address;

import dc1520.railway.address.AddressTable.Space;
import java.util.Arrays;

/** A process image that can be written. Addresses never written read 0. It is not safe for several threads. */
public final class MemoryImage implements ProcessImage {
    private final char[][] cells = new char[Space.values().length][0];
    private long revision;

    @Override
    public boolean bit(Space space, int address) {
        return register(space, address) != 0;
    }

    @Override
    public int register(Space space, int address) {
        char[] values = cells[space.ordinal()];
        return address < values.length ? values[address] : 0;
    }

    public void set(Space space, int address, boolean bit) {
        set(space, address, bit ? 1 : 0);
    }

    public void set(Space space, int address, int register) {
        if (register(space, address) == register) {
            return;
        }
        int index = space.ordinal();
        if (address >= cells[index].length) {
            cells[index] = Arrays.copyOf(cells[index], Math.max(address + 1, 2 * cells[index].length));
        }
        cells[index][address] = (char) register;
        revision++;
    }

    /** Rises with each write that changes something. */
    public long revision() {
        return revision;
    }

    public MemoryImage copy() {
        MemoryImage copy = new MemoryImage();
        Arrays.setAll(copy.cells, index -> cells[index].clone());
        return copy;
    }
}
