package dc1520.launcher.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.launcher.embedded.Loopback;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CuttableRelayTest {
    private static final int PATIENCE_MILLIS = 30_000;

    private ServerSocket listener;
    private CuttableRelay relay;
    private Socket client;
    private Socket server;

    @BeforeEach
    void connect() throws IOException {
        listener = new ServerSocket(0, 1, InetAddress.getByName(Loopback.HOST));
        relay = new CuttableRelay(0, listener.getLocalPort());
        client = new Socket(Loopback.HOST, relay.port());
        server = listener.accept();
        client.getOutputStream().write(1);
        assertThat(next(server)).isEqualTo(1);
    }

    @AfterEach
    void close() throws Exception {
        for (AutoCloseable each : List.of(client, server, relay, listener)) {
            each.close();
        }
    }

    private static int next(Socket socket) throws IOException {
        socket.setSoTimeout(PATIENCE_MILLIS);
        return socket.getInputStream().read();
    }

    private static void hearsNothing(Socket socket) throws IOException {
        socket.setSoTimeout(200);
        assertThatThrownBy(socket.getInputStream()::read).isInstanceOf(SocketTimeoutException.class);
    }

    @Test
    void whatWasSentIntoASilentLinkArrivesWhenItIsMended() throws IOException {
        relay.cut(CuttableRelay.Cut.SILENT);
        client.getOutputStream().write(2);
        client.close();
        hearsNothing(server);
        relay.mend();
        assertThat(List.of(next(server), next(server))).containsExactly(2, -1);
    }

    @Test
    void aOneWayCutHoldsOnlyTheAnswers() throws IOException {
        relay.cut(CuttableRelay.Cut.ONE_WAY);
        client.getOutputStream().write(2);
        assertThat(next(server)).isEqualTo(2);
        server.getOutputStream().write(3);
        hearsNothing(client);
        relay.mend();
        assertThat(next(client)).isEqualTo(3);
    }

    @Test
    void aResetBreaksOpenConnectionsAndNewOnes() throws IOException {
        relay.cut(CuttableRelay.Cut.RESET);
        assertThatThrownBy(() -> next(client)).isInstanceOf(SocketException.class);
        assertThatThrownBy(() -> {
                    try (Socket another = new Socket(Loopback.HOST, relay.port())) {
                        next(another);
                    }
                })
                .isInstanceOf(SocketException.class);
    }
}
