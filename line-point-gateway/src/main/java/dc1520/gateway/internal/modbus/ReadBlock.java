package dc1520.gateway.internal.modbus;

import dc1520.railway.address.AddressTable;
import dc1520.railway.address.AddressTable.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A range of addresses that one Modbus request reads.
 *
 * @param wanted the addresses that matter, rising; those between them are read and ignored
 */
record ReadBlock(Space space, List<Integer> wanted) {
    private static final int MOST_BITS = 2000;
    private static final int MOST_REGISTERS = 125;

    int first() {
        return wanted.get(0);
    }

    int count() {
        return wanted.get(wanted.size() - 1) - first() + 1;
    }

    /** The fewest requests that cover these rows, reading across the gaps between them only if that is allowed. */
    static List<ReadBlock> covering(List<AddressTable.Row> rows, boolean acrossGaps) {
        List<ReadBlock> blocks = new ArrayList<>();
        for (Space space : Space.values()) {
            int most = space.holdsBits() ? MOST_BITS : MOST_REGISTERS;
            List<Integer> addresses = rows.stream()
                    .filter(row -> row.space() == space)
                    .map(AddressTable.Row::address)
                    .distinct()
                    .sorted()
                    .toList();
            int start = 0;
            for (int i = 1; i <= addresses.size(); i++) {
                if (i == addresses.size()
                        || addresses.get(i) - addresses.get(start) >= most
                        || (!acrossGaps && addresses.get(i) > addresses.get(i - 1) + 1)) {
                    blocks.add(new ReadBlock(space, addresses.subList(start, i)));
                    start = i;
                }
            }
        }
        return blocks;
    }

    @Override
    public String toString() {
        return space.name().toLowerCase(Locale.ROOT) + " " + first()
                + (count() > 1 ? " to " + (first() + count() - 1) : "");
    }
}
