package dc1520.gateway;

import dc1520.railway.address.AddressTable;
import dc1520.railway.address.AddressTable.Space;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The link to one station's device, over whichever of its endpoints answers. One thread uses it. */
final class FieldLink implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(FieldLink.class);
    private static final int MOST_READINGS = 4;

    private record Plan(List<Block> states, List<Block> gauges, List<Block> coils) {
        static Plan of(AddressTable table, boolean acrossGaps) {
            Function<Predicate<Meaning>, List<Block>> blocks = wanted -> Block.covering(
                    table.rows().stream()
                            .filter(row -> wanted.test(row.function()))
                            .toList(),
                    acrossGaps);
            return new Plan(
                    blocks.apply(meaning -> meaning instanceof Contact || meaning instanceof Meaning.Flagged),
                    blocks.apply(Meaning.Measured.class::isInstance),
                    blocks.apply(Meaning.Coil.class::isInstance));
        }
    }

    private final AddressTable table;
    private final List<Endpoint> endpoints;
    private final Duration timeout;
    private final MemoryImage image = new MemoryImage();
    private final Plan wide;
    private final Plan exact;
    private Plan plan;
    private int current;
    private @Nullable Connection connection;
    private OptionalInt raised = OptionalInt.empty();

    FieldLink(AddressTable table, List<Endpoint> endpoints, Duration timeout) {
        this.table = table;
        this.endpoints = endpoints;
        this.timeout = timeout;
        wide = Plan.of(table, true);
        exact = Plan.of(table, false);
        plan = wide;
    }

    /** Reads the contacts, and the measurements too if asked. Each endpoint is tried before it gives up. */
    ProcessImage read(boolean gauges) throws DeviceFailure {
        Set<String> causes = new LinkedHashSet<>();
        int attempts = endpoints.size() + (connection == null || endpoints.size() > 1 ? 0 : 1);
        for (int attempt = 0; attempt < attempts; attempt++) {
            try {
                if (connection == null) {
                    connect();
                } else {
                    readFrom(connection, gauges);
                }
                if (attempt > 0) {
                    LOG.warn(
                            "Station {} is now read through {}, after {}",
                            table.station(),
                            endpoints.get(current),
                            causes);
                }
                return image;
            } catch (DeviceFailure failure) {
                causes.add(String.valueOf(failure.getMessage()));
                drop();
                current = (current + 1) % endpoints.size();
            }
        }
        throw new DeviceFailure(causes.stream().sorted().collect(Collectors.joining("; ")), false);
    }

    /** Some devices reject a request that spans addresses they lack, so those are asked for the mapped ones alone. */
    private void connect() throws DeviceFailure {
        Connection opened = new Connection(endpoints.get(current), timeout);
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
        lowerEveryCoil(opened);
    }

    /**
     * Separate requests are not atomic, so a change seen across several is read again until two readings agree. The
     * number of readings is bounded, or one chattering contact would hide the whole station.
     */
    private void readFrom(Connection device, boolean gauges) throws DeviceFailure {
        for (int reading = 0; reading < MOST_READINGS; reading++) {
            long before = image.revision();
            for (Block block : plan.states()) {
                device.read(block, image);
            }
            if (plan.states().size() == 1 || image.revision() == before) {
                break;
            }
        }
        if (gauges) {
            for (Block block : plan.gauges()) {
                device.read(block, image);
            }
        }
    }

    /** A crash or a lost link may have left a coil on, and it could then never give another rising edge. */
    private void lowerEveryCoil(Connection device) throws DeviceFailure {
        MemoryImage coils = new MemoryImage();
        for (Block block : exact.coils()) {
            boolean readable = unlessRejected(() -> device.read(block, coils));
            for (int coil : block.wanted()) {
                if (!readable || coils.bit(Space.COIL, coil)) {
                    unlessRejected(() -> device.write(coil, false));
                }
            }
        }
    }

    private interface Exchange {
        void send() throws DeviceFailure;
    }

    private static boolean unlessRejected(Exchange exchange) throws DeviceFailure {
        try {
            exchange.send();
            return true;
        } catch (DeviceFailure failure) {
            if (failure.rejected()) {
                return false;
            }
            throw failure;
        }
    }

    /** A copy of what was last read, for another thread. */
    ProcessImage lastRead() {
        return image.copy();
    }

    boolean connected() {
        return connection != null && connection.open();
    }

    /** Starts a pulse with a single write, which is never repeated whatever becomes of it. */
    Verdict raise(int coil) {
        if (connection == null || !connection.open()) {
            return Verdict.refused(Reason.FIELD_LOST);
        }
        try {
            connection.write(coil, true);
            raised = OptionalInt.of(coil);
            return Verdict.PULSED;
        } catch (DeviceFailure failure) {
            LOG.warn("Station {}: {}", table.station(), failure.getMessage());
            if (failure.rejected()) {
                return Verdict.refused(Reason.DEVICE_REFUSED);
            }
            drop();
            return new Verdict(Report.Outcome.UNKNOWN, Reason.NO_ANSWER);
        }
    }

    boolean pulsing() {
        return raised.isPresent();
    }

    /** Ends the pulse. If that fails, the next connection ends it. */
    void lower() {
        try {
            if (connection != null && raised.isPresent()) {
                connection.write(raised.getAsInt(), false);
            }
            raised = OptionalInt.empty();
        } catch (DeviceFailure failure) {
            drop();
        }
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
    }
}
