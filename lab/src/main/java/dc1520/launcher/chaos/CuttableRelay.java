package dc1520.launcher.chaos;

import dc1520.launcher.embedded.Loopback;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A TCP link on loopback that can be cut. Bytes sent into a silent link wait, as they would in their sender's kernel:
 * they arrive when it is mended, unless the sender has aborted its connection by then.
 */
final class CuttableRelay implements AutoCloseable {
    private static final int MOST_HELD = 4 << 20;

    enum Cut {
        /** Nothing passes, and nobody is told. */
        SILENT,
        /** Requests arrive and are acted on, but their answers do not come back. */
        ONE_WAY,
        /** Connections are reset, new ones too. */
        RESET
    }

    private final ServerSocket listener;
    private final int target;
    private final Set<Flow> flows = ConcurrentHashMap.newKeySet();
    private volatile Optional<Cut> cut = Optional.empty();

    /** @param port 0 for a free one */
    CuttableRelay(int port, int target) throws IOException {
        this.target = target;
        listener = new ServerSocket(port, 256, InetAddress.getByName(Loopback.HOST));
        run(this::accept);
    }

    int port() {
        return listener.getLocalPort();
    }

    int target() {
        return target;
    }

    String address() {
        return Loopback.HOST + ":" + port();
    }

    void cut(Cut how) {
        cut = Optional.of(how);
        if (how == Cut.RESET) {
            flows.forEach(Flow::abort);
        }
    }

    void mend() {
        cut = Optional.empty();
        flows.forEach(flow -> run(flow::deliver));
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut(Cut.RESET);
    }

    private void accept() {
        while (!listener.isClosed()) {
            try {
                join(listener.accept());
            } catch (IOException refusedOrClosed) {
                continue;
            }
        }
    }

    private void join(Socket client) throws IOException {
        Socket server = new Socket();
        Flow requests = new Flow(client, server, false);
        Flow answers = new Flow(server, client, true);
        try {
            flows.addAll(List.of(requests, answers));
            if (cut.equals(Optional.of(Cut.RESET))) {
                throw new IOException("the link is cut");
            }
            server.connect(new InetSocketAddress(listener.getInetAddress(), target), 1000);
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
        } catch (IOException failure) {
            requests.abort();
            answers.abort();
            throw failure;
        }
        run(requests::pump);
        run(answers::pump);
    }

    private static void run(Runnable work) {
        Thread thread = new Thread(work, "relay");
        thread.setDaemon(true);
        thread.start();
    }

    private enum End {
        OPEN,
        CLOSED,
        ABORTED
    }

    /** One direction of a connection. */
    private final class Flow {
        private final Socket from;
        private final Socket to;
        private final boolean answers;
        private final ByteArrayOutputStream held = new ByteArrayOutputStream();
        private End end = End.OPEN;

        Flow(Socket from, Socket to, boolean answers) {
            this.from = from;
            this.to = to;
            this.answers = answers;
        }

        void pump() {
            byte[] buffer = new byte[16 << 10];
            try {
                for (int count = from.getInputStream().read(buffer);
                        count >= 0;
                        count = from.getInputStream().read(buffer)) {
                    held.write(buffer, 0, count);
                    deliver();
                    Wait.until(Wait.PATIENCE, () -> held.size() < MOST_HELD || from.isClosed());
                }
                ended(End.CLOSED);
            } catch (IOException reset) {
                ended(End.ABORTED);
            }
        }

        private synchronized void ended(End how) {
            end = how;
            deliver();
        }

        synchronized void deliver() {
            if (cut.filter(how -> answers || how != Cut.ONE_WAY).isPresent() && !to.isClosed()) {
                return;
            }
            try {
                if (end == End.ABORTED) {
                    throw new IOException("the sender has aborted");
                }
                synchronized (held) {
                    held.writeTo(to.getOutputStream());
                    held.reset();
                }
                if (end == End.CLOSED && flows.remove(this)) {
                    to.shutdownOutput();
                    if (from.isOutputShutdown()) {
                        from.close();
                        to.close();
                    }
                }
            } catch (IOException broken) {
                abort();
            }
        }

        void abort() {
            flows.remove(this);
            for (Socket socket : List.of(from, to)) {
                try (socket) {
                    socket.setSoLinger(true, 0);
                } catch (IOException closedAlready) {
                    continue;
                }
            }
        }
    }
}
