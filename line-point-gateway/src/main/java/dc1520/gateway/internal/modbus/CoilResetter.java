package dc1520.gateway.internal.modbus;

import dc1520.railway.address.AddressTable;
import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.address.Meaning;
import dc1520.railway.address.MemoryImage;
import dc1520.railway.id.StationId;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a station's command coils off between pulses. A device acts on the rising edge, so a coil that a crash, a lost
 * link or a late write has left on would make the device miss its next command.
 */
final class CoilResetter {
    private static final Logger LOG = LoggerFactory.getLogger(CoilResetter.class);
    private static final long BETWEEN_SWEEPS = Duration.ofSeconds(1).toNanos();

    /** A coil that is still on this long after it was told to go off is stuck, and is told again this often. */
    private static final long TO_GO_OFF = Duration.ofSeconds(2).toNanos();

    /** After a write that got no answer, its coil is read at every poll for this long. */
    private static final long CHECK_AFTER_NO_ANSWER = Duration.ofSeconds(30).toNanos();

    private final StationId station;
    private final LongSupplier nanos;
    private final LongSupplier rest;
    private final List<ReadBlock> wide;
    private final List<ReadBlock> exact;
    private final Map<Integer, Long> loweredAt = new HashMap<>();
    private final Map<Integer, Long> unansweredAt = new HashMap<>();
    private final Map<Integer, Long> readAsOnAt = new HashMap<>();

    /** Those that were last read as on, and those of them that have had their time to go off. */
    private final Set<Integer> foundOn = new HashSet<>();

    private final Set<Integer> stuck = new HashSet<>();

    /** Those that the device does not let us read. */
    private final Set<Integer> unreadable = new HashSet<>();

    private List<ReadBlock> plan;
    private long sweepDue;

    /** The coil that has been turned off for the current command. */
    private OptionalInt prepared = OptionalInt.empty();

    /** @param rest the nanoseconds for which a coil must have been off for the device to see its next edge */
    CoilResetter(AddressTable table, LongSupplier nanos, LongSupplier rest) {
        this.station = table.station();
        this.nanos = nanos;
        this.rest = rest;
        List<AddressTable.Row> rows = table.rows().stream()
                .filter(row -> row.function() instanceof Meaning.Coil)
                .toList();
        wide = ReadBlock.covering(rows, true);
        exact = ReadBlock.covering(rows, false);
        plan = wide;
        sweepDue = nanos.getAsLong();
    }

    Set<Integer> stuck() {
        return Set.copyOf(stuck);
    }

    boolean readAsOnSince(int coil, long since) {
        Long at = readAsOnAt.get(coil);
        return at != null && at - since >= 0;
    }

    /** Nothing is known of the coils behind a new connection. */
    void connected() {
        plan = wide;
        unreadable.clear();
        sweepDue = nanos.getAsLong();
    }

    /** A write to this coil got no answer, so the device may yet apply it. */
    void writeUnanswered(int coil) {
        unansweredAt.put(coil, nanos.getAsLong());
    }

    /** Reads the coils that are due, and turns off each that is on. Call it between pulses. */
    void sweep(ModbusConnection device) throws DeviceFailure {
        long now = nanos.getAsLong();
        unansweredAt.values().removeIf(since -> now - since > CHECK_AFTER_NO_ANSWER);
        if (now - sweepDue >= 0) {
            sweepDue = now + BETWEEN_SWEEPS;
            sweepAll(device);
        }
        for (int coil : List.copyOf(unansweredAt.keySet())) {
            if (!read(device, coil) || foundOn.contains(coil)) {
                lowerIfDue(device, coil);
            }
        }
    }

    private void sweepAll(ModbusConnection device) throws DeviceFailure {
        for (ReadBlock block : plan) {
            if (unreadable.containsAll(block.wanted()) || read(device, block)) {
                continue;
            }
            if (!plan.equals(exact)) {
                plan = exact;
                sweepAll(device);
                return;
            }
            for (int coil : block.wanted()) {
                lower(device, coil);
            }
            unreadable.addAll(block.wanted());
            block.wanted().forEach(foundOn::remove);
            block.wanted().forEach(stuck::remove);
        }
        for (int coil : List.copyOf(foundOn)) {
            lowerIfDue(device, coil);
        }
    }

    /**
     * Makes sure that a coil is off before its pulse. Gives the nanoseconds after which to ask again, or 0 once the
     * coil is either ready or {@link #stuck}. One that cannot be read is always turned off first.
     */
    long prepare(ModbusConnection device, int coil) throws DeviceFailure {
        if (restLeft(coil) > 0) {
            return restLeft(coil);
        }
        boolean known = read(device, coil);
        if (!prepared.equals(OptionalInt.of(coil)) && (!known || foundOn.contains(coil))) {
            prepared = OptionalInt.of(coil);
            lower(device, coil);
        } else if (foundOn.contains(coil)) {
            markStuck(coil);
        }
        return restLeft(coil);
    }

    /** The current command is over, so the next one's coil is prepared afresh. */
    void commandEnded() {
        prepared = OptionalInt.empty();
    }

    private long restLeft(int coil) {
        Long lowered = loweredAt.get(coil);
        return lowered == null ? 0 : Math.max(0, lowered + rest.getAsLong() - nanos.getAsLong());
    }

    private void lowerIfDue(ModbusConnection device, int coil) throws DeviceFailure {
        Long lowered = loweredAt.get(coil);
        if (lowered == null || nanos.getAsLong() - lowered >= TO_GO_OFF) {
            if (lowered != null && foundOn.contains(coil)) {
                markStuck(coil);
            }
            lower(device, coil);
        }
    }

    /** A device that rejects the write is not lost for that; the next reading finds the coil still on. */
    void lower(ModbusConnection device, int coil) throws DeviceFailure {
        try {
            device.write(coil, false);
        } catch (DeviceFailure failure) {
            if (!failure.rejected()) {
                throw failure;
            }
        } finally {
            loweredAt.put(coil, nanos.getAsLong());
        }
    }

    private boolean read(ModbusConnection device, int coil) throws DeviceFailure {
        return !unreadable.contains(coil) && read(device, new ReadBlock(Space.COIL, List.of(coil)));
    }

    /** Tells whether the device lets these coils be read. */
    private boolean read(ModbusConnection device, ReadBlock block) throws DeviceFailure {
        MemoryImage image = new MemoryImage();
        try {
            device.read(block, image);
        } catch (DeviceFailure failure) {
            if (failure.rejected()) {
                return false;
            }
            throw failure;
        }
        for (int coil : block.wanted()) {
            if (image.bit(Space.COIL, coil)) {
                seenOn(coil);
            } else if (foundOn.remove(coil) && stuck.remove(coil)) {
                LOG.info("Station {}: coil {} has gone off", station, coil);
                loweredAt.put(coil, nanos.getAsLong());
            }
        }
        return true;
    }

    private void seenOn(int coil) {
        readAsOnAt.put(coil, nanos.getAsLong());
        if (foundOn.add(coil)) {
            LOG.warn("Station {}: coil {} is on outside a pulse, and is being turned off", station, coil);
            loweredAt.remove(coil);
        }
    }

    private void markStuck(int coil) {
        if (stuck.add(coil)) {
            LOG.error("Station {}: coil {} will not go off, so its command is refused", station, coil);
        }
    }
}
