package dc1520.server.web;

import dc1520.railway.problem.CannotRun;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;

/**
 * Where the server listens.
 *
 * @param port 0 picks a free one
 * @param origins addresses by which browsers know it, beside the one in their Host header
 * @param simulator whether the field is simulated and an instructor's routes are there
 */
public record Site(String bind, int port, List<String> origins, boolean simulator) {
    /** Fails early and in plain words if the server could not listen here. */
    public void requireFree() {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getByName(bind), port));
        } catch (IOException | IllegalArgumentException failure) {
            boolean busy = failure instanceof BindException
                    && String.valueOf(failure.getMessage()).contains("in use");
            throw new CannotRun(
                    busy
                            ? "port " + port + " on " + bind
                                    + " is already in use. Stop what uses it, or choose another with --port."
                            : "cannot listen on " + bind + ", port " + port + ": " + failure.getMessage(),
                    failure);
        }
    }
}
