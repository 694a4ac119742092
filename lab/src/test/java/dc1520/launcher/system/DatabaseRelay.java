package dc1520.launcher.system;

import dc1520.launcher.embedded.Loopback;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A TCP relay on loopback in front of the tests' PostgreSQL, which can fall silent or be pulled out. */
final class DatabaseRelay implements AutoCloseable {
    private final DatabaseAddress database;
    private final URI target;
    private final ServerSocket listener;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile CountDownLatch thawed = new CountDownLatch(0);

    DatabaseRelay(DatabaseAddress database) throws IOException {
        this.database = database;
        target = URI.create(database.url().substring("jdbc:".length()));
        listener = new ServerSocket(0, 50, InetAddress.getByName(Loopback.HOST));
        threads.submit(() -> {
            while (true) {
                Socket near = listener.accept();
                Socket far = new Socket(target.getHost(), target.getPort());
                sockets.addAll(List.of(near, far));
                threads.submit(() -> carry(near, far));
                threads.submit(() -> carry(far, near));
            }
        });
    }

    DatabaseAddress address() {
        String url = database.url().replace(target.getAuthority(), Loopback.HOST + ":" + listener.getLocalPort());
        return new DatabaseAddress(url, database.user(), database.password());
    }

    /** Connections stay open and new ones are taken, but nothing passes. */
    void freeze() {
        thawed = new CountDownLatch(1);
    }

    void thaw() {
        thawed.countDown();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdownNow();
    }

    private Void carry(Socket from, Socket to) throws IOException, InterruptedException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] bytes = new byte[1 << 16];
            for (int read; (read = from.getInputStream().read(bytes)) >= 0; ) {
                thawed.await();
                to.getOutputStream().write(bytes, 0, read);
            }
        }
        return null;
    }
}
