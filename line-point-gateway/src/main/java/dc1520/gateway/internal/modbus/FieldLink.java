package dc1520.gateway.internal.modbus;

import dc1520.gateway.internal.command.CommandResult;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.Contact;
import dc1520.railway.address.Meaning;
import dc1520.railway.address.MemoryImage;
import dc1520.railway.address.ProcessImage;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads one station's device and pulses its coils, over whichever of its endpoints answers. One thread uses it. */
public final class FieldLink implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(FieldLink.class);
    private static final int MOST_READINGS = 4;

    private record Plan(List<ReadBlock> states, List<ReadBlock> gauges) {
        static Plan of(AddressTable table, boolean acrossGaps) {
            Function<Predicate<Meaning>, List<ReadBlock>> blocks = wanted -> ReadBlock.covering(
                    table.rows().stream()
                            .filter(row -> wanted.test(row.function()))
                            .toList(),
                    acrossGaps);
            return new Plan(
                    blocks.apply(meaning -> meaning instanceof Contact || meaning instanceof Meaning.Flagged),
                    blocks.apply(Meaning.Measured.class::isInstance));
        }
    }

    private final AddressTable table;
    private final List<DeviceAddress> endpoints;
    private final Duration timeout;
    private final MemoryImage image = new MemoryImage();
    private final Plan wide;
    private final Plan exact;
    private final CoilResetter coils;
    private final InterruptedPulses interrupted;
    private Plan plan;
    private int current;
    private int lastRead;
    private @Nullable ModbusConnection connection;
    private OptionalInt raised = OptionalInt.empty();

    /** @param pulse how many nanoseconds a pulse lasts now, which is also the least time between two of one coil */
    public FieldLink(
            AddressTable table,
            List<DeviceAddress> endpoints,
            Duration timeout,
            LongSupplier nanos,
            LongSupplier pulse) {
        coils = new CoilResetter(table, nanos, pulse);
        interrupted = new InterruptedPulses(table.station(), timeout, nanos);
        this.table = table;
        this.endpoints = endpoints;
        this.timeout = timeout;
        wide = Plan.of(table, true);
        exact = Plan.of(table, false);
        plan = wide;
    }

    /** Reads the contacts, and the measurements too if asked. Each endpoint is tried before it gives up. */
    public ProcessImage read(boolean gauges) throws DeviceFailure {
        Set<String> causes = new LinkedHashSet<>();
        int attempts = endpoints.size() + (connection == null || endpoints.size() > 1 ? 0 : 1);
        for (int attempt = 0; attempt < attempts; attempt++) {
            try {
                if (connection == null) {
                    connect();
                } else {
                    readFrom(connection, gauges);
                }
                if (attempt > 0 || current != lastRead) {
                    LOG.warn(
                            "Station {} is now read through {}, after {}",
                            table.station(),
                            endpoints.get(current),
                            causes.isEmpty() ? "a failure at a coil" : causes);
                }
                lastRead = current;
                return image;
            } catch (DeviceFailure failure) {
                causes.add(String.valueOf(failure.getMessage()));
                changeChannel();
            }
        }
        throw new DeviceFailure(causes.stream().sorted().collect(Collectors.joining("; ")), false);
    }

    /** Some devices reject a request that spans addresses they lack, so those are asked for the mapped ones alone. */
    private void connect() throws DeviceFailure {
        ModbusConnection opened = new ModbusConnection(endpoints.get(current), timeout);
        connection = opened;
        plan = wide;
        try {
            readFrom(opened, true);
        } catch (DeviceFailure failure) {
            if (!failure.rejected()) {
                throw failure;
            }
            plan = exact;
            readFrom(opened, true);
        }
        coils.connected();
    }

    /**
     * Separate requests are not atomic, so a change seen across several is read again until two readings agree. The
     * number of readings is bounded, or one chattering contact would hide the whole station.
     */
    private void readFrom(ModbusConnection device, boolean gauges) throws DeviceFailure {
        for (int reading = 0; reading < MOST_READINGS; reading++) {
            long before = image.revision();
            for (ReadBlock block : plan.states()) {
                device.read(block, image);
            }
            if (plan.states().size() == 1 || image.revision() == before) {
                break;
            }
        }
        if (gauges) {
            for (ReadBlock block : plan.gauges()) {
                device.read(block, image);
            }
        }
    }

    /** Turns off any coil that has been left on. It does nothing during a pulse. */
    public void sweepCoils() {
        if (connection == null || pulsing()) {
            return;
        }
        try {
            coils.sweep(connection);
            interrupted.finish(endpoints.get(current), coils);
        } catch (DeviceFailure failure) {
            failedAtCoil(failure);
        }
    }

    /** Gives the nanoseconds after which to ask again, or 0 when the coil is as ready for a pulse as it will get. */
    public long prepare(int coil) {
        try {
            return connection == null ? 0 : coils.prepare(connection, coil);
        } catch (DeviceFailure failure) {
            failedAtCoil(failure);
            return 0;
        }
    }

    public void commandEnded() {
        coils.commandEnded();
    }

    /** The coils that cannot be turned off, rising. */
    public List<Integer> stuckCoils() {
        return Stream.concat(coils.stuck().stream(), interrupted.overdue().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** A copy of what was last read, for another thread. */
    public ProcessImage lastRead() {
        return image.copy();
    }

    public boolean connected() {
        return connection != null && connection.open();
    }

    /** Starts a pulse of a {@linkplain #prepare prepared} coil with one write, which is never repeated. */
    public CommandResult raise(int coil) {
        if (connection == null || !connection.open()) {
            return CommandResult.refused(Reason.FIELD_LOST);
        }
        if (coils.stuck().contains(coil)) {
            return CommandResult.refused(Reason.COIL_STUCK);
        }
        try {
            raised = OptionalInt.of(coil);
            connection.write(coil, true);
            return CommandResult.PULSED;
        } catch (DeviceFailure failure) {
            if (failure.rejected()) {
                LOG.warn("Station {}: {}", table.station(), failure.getMessage());
                raised = OptionalInt.empty();
                return CommandResult.refused(Reason.DEVICE_REFUSED);
            }
            failedAtCoil(failure);
            return new CommandResult(Report.Outcome.UNKNOWN, Reason.NO_ANSWER);
        }
    }

    public boolean pulsing() {
        return raised.isPresent();
    }

    /** Ends the pulse. If that fails, a later sweep ends it. */
    public void lower() {
        try {
            if (connection != null && raised.isPresent()) {
                coils.lower(connection, raised.getAsInt());
            }
            raised = OptionalInt.empty();
        } catch (DeviceFailure failure) {
            failedAtCoil(failure);
        }
    }

    private void failedAtCoil(DeviceFailure failure) {
        LOG.warn("Station {}: {}", table.station(), failure.getMessage());
        changeChannel();
    }

    /** The coil of a pulse that this cuts short may be on, or may yet go on. */
    private void changeChannel() {
        raised.ifPresent(coil -> {
            coils.writeUnanswered(coil);
            if (endpoints.size() > 1) {
                interrupted.add(endpoints.get(current), coil);
            }
        });
        drop();
        current = (current + 1) % endpoints.size();
    }

    private void drop() {
        if (connection != null) {
            connection.close();
        }
        connection = null;
        raised = OptionalInt.empty();
    }

    @Override
    public void close() {
        lower();
        drop();
        interrupted.close();
    }
}
