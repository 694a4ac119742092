package dc1520.field.device;

import dc1520.railway.id.StationId;
import dc1520.railway.problem.CannotRun;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves devices over Modbus TCP: as units 1 to 247 of the first port, then of the next port, and so on. */
public final class ModbusPorts implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ModbusPorts.class);
    private static final int UNITS_PER_PORT = 247;
    private static final int LAST_PORT = 0xFFFF;

    private final List<ModbusPortServer> servers = new ArrayList<>();
    private final Map<StationId, List<Endpoint>> endpoints = new LinkedHashMap<>();

    private final Witness witness;

    private ModbusPorts(Witness witness) {
        this.witness = witness;
    }

    /**
     * Opens every port or none.
     *
     * @param firstPorts one for each channel by which every device is reached; 0 picks free ports
     * @param lock held while a device is used
     */
    public static ModbusPorts open(String host, List<Integer> firstPorts, List<Device> devices, Object lock) {
        return open(host, firstPorts, devices, lock, Witness.NOBODY);
    }

    /** The same, telling a witness of what the devices are asked. */
    public static ModbusPorts open(
            String host, List<Integer> firstPorts, List<Device> devices, Object lock, Witness witness) {
        ModbusPorts ports = new ModbusPorts(witness);
        try {
            for (int firstPort : firstPorts) {
                for (int from = 0; from < devices.size(); from += UNITS_PER_PORT) {
                    List<Device> units = devices.subList(from, Math.min(devices.size(), from + UNITS_PER_PORT));
                    ports.serve(host, firstPort == 0 ? 0 : firstPort + from / UNITS_PER_PORT, units, lock);
                }
            }
            return ports;
        } catch (CannotRun failure) {
            ports.close();
            throw failure;
        }
    }

    private void serve(String host, int wanted, List<Device> units, Object lock) {
        String cannot = "cannot serve Modbus on " + host + " port " + wanted + ": ";
        if (wanted < 0 || wanted > LAST_PORT) {
            throw new CannotRun(cannot + "a port is a number from 0 to " + LAST_PORT + ".");
        }
        try {
            int port = wanted == 0 ? freePort(host) : wanted;
            ModbusPortServer server = new ModbusPortServer(host, port, units, lock, witness);
            server.start();
            servers.add(server);
            for (int i = 0; i < units.size(); i++) {
                endpoints
                        .computeIfAbsent(units.get(i).table().station(), station -> new ArrayList<>())
                        .add(new Endpoint(host, port, i + 1));
            }
        } catch (IOException | ExecutionException failure) {
            String cause =
                    Objects.requireNonNullElse(failure.getCause(), failure).getMessage();
            throw new CannotRun(
                    cannot + Objects.requireNonNullElse(cause, "no such address") + ". Choose another port or address.",
                    failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CannotRun(cannot + "interrupted.", interrupted);
        }
    }

    private static int freePort(String host) throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getByName(host))) {
            return probe.getLocalPort();
        }
    }

    /** Where each station is served, main channel first, in the order of the devices. */
    public Map<StationId, List<Endpoint>> endpoints() {
        return Collections.unmodifiableMap(endpoints);
    }

    @Override
    public void close() {
        for (ModbusPortServer server : servers) {
            try {
                server.stop();
            } catch (ExecutionException failure) {
                LOG.warn("A Modbus port did not close", failure);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
