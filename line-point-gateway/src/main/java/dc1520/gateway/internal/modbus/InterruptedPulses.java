package dc1520.gateway.internal.modbus;

import dc1520.railway.id.StationId;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns off the coils of pulses that a change of channel cut short, through the channel that began them. Two channels
 * may be two output modules, and then the other one can neither see such a coil nor turn it off.
 */
final class InterruptedPulses implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(InterruptedPulses.class);
    private static final long BETWEEN_TRIES = Duration.ofSeconds(1).toNanos();
    private static final long OVERDUE = Duration.ofSeconds(5).toNanos();

    private static final class Unfinished {
        final Set<Integer> coils = new TreeSet<>();
        final long since;
        long triedAt;

        @Nullable
        CompletableFuture<Optional<ModbusConnection>> connecting;

        Unfinished(long now) {
            since = now;
            triedAt = now - BETWEEN_TRIES;
        }
    }

    private final StationId station;
    private final Duration timeout;
    private final LongSupplier nanos;
    private final Map<DeviceAddress, Unfinished> channels = new HashMap<>();

    InterruptedPulses(StationId station, Duration timeout, LongSupplier nanos) {
        this.station = station;
        this.timeout = timeout;
        this.nanos = nanos;
    }

    void add(DeviceAddress channel, int coil) {
        channels.computeIfAbsent(channel, any -> new Unfinished(nanos.getAsLong()))
                .coils
                .add(coil);
    }

    /** The coils that may have been on for too long behind a channel that does not answer. */
    Set<Integer> overdue() {
        return channels.values().stream()
                .filter(pulses -> nanos.getAsLong() - pulses.since > OVERDUE)
                .flatMap(pulses -> pulses.coils.stream())
                .collect(Collectors.toSet());
    }

    /** Call it between pulses. The channel in use is left to {@link CoilResetter}. */
    void finish(DeviceAddress inUse, CoilResetter coils) {
        Optional.ofNullable(channels.remove(inUse)).ifPresent(InterruptedPulses::abandon);
        channels.entrySet().removeIf(channel -> finished(channel.getKey(), channel.getValue(), coils));
    }

    private boolean finished(DeviceAddress channel, Unfinished pulses, CoilResetter coils) {
        // A coil that shows as on through another channel is shared with it, and is being turned off there.
        pulses.coils.removeIf(coil -> coils.readAsOnSince(coil, pulses.since));
        if (pulses.coils.isEmpty()) {
            abandon(pulses);
            return true;
        }
        CompletableFuture<Optional<ModbusConnection>> connecting = pulses.connecting;
        if (connecting == null && nanos.getAsLong() - pulses.triedAt >= BETWEEN_TRIES) {
            pulses.connecting = connect(channel, pulses.coils.iterator().next());
        }
        if (connecting == null || !connecting.isDone()) {
            return false;
        }
        pulses.connecting = null;
        pulses.triedAt = nanos.getAsLong();
        if (connecting.join().isEmpty()) {
            return false;
        }
        try (ModbusConnection device = connecting.join().get()) {
            for (int coil : pulses.coils) {
                coils.lower(device, coil);
            }
            LOG.info("Station {}: coils {} have been turned off through {}", station, pulses.coils, channel);
            return true;
        } catch (DeviceFailure silent) {
            return false;
        }
    }

    /** Another thread waits for a silent channel, so that it delays no poll and no command. */
    private CompletableFuture<Optional<ModbusConnection>> connect(DeviceAddress channel, int coil) {
        return CompletableFuture.supplyAsync(() -> ModbusConnection.ifAnswering(channel, timeout, coil), work -> {
            Thread thread = new Thread(work, "gateway-" + station + "-interrupted-pulse");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private static void abandon(Unfinished pulses) {
        if (pulses.connecting != null) {
            pulses.connecting.thenAccept(opened -> opened.ifPresent(ModbusConnection::close));
        }
    }

    @Override
    public void close() {
        channels.values().forEach(InterruptedPulses::abandon);
        channels.clear();
    }
}
