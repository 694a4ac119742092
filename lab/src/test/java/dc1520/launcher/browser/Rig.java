package dc1520.launcher.browser;

import dc1520.gateway.PanelAccounts;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.launcher.system.SmallLine;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The one demo that the browser tests work on. Kafka and PostgreSQL stay up while it is restarted or replaced. */
final class Rig implements AutoCloseable {
    /** These stations of the test line have gateways of their own. */
    private static final StationId[] APART = {new StationId("birch"), new StationId("cedar")};
    /** The gateways choose their polling period for the speed that the demo starts at. */
    private static final double FIRST_SPEED = 8;

    /** Where something is served, and each login's password there. */
    record Entrance(URI url, Map<String, String> passwords) {}

    private Path data;
    private Demo.Servers servers;
    private DemoSettings settings;
    private Demo demo;

    Demo demo() {
        return Objects.requireNonNull(demo, "no demo is running");
    }

    /** Replaces the demo with one that has a new field, database and topics. */
    Entrance fresh(Path line, LocalDateTime opening, Duration history) throws IOException {
        close();
        data = Files.createTempDirectory("dc-rig");
        servers = SmallLine.freshServers();
        settings = new DemoSettings(
                line,
                Optional.of(data),
                freePort(),
                FIRST_SPEED,
                history,
                Optional.of(
                        opening.atZone(LineFolder.read(line).line().timeZone()).toInstant()),
                Set.of(APART),
                sentence -> {});
        return restart();
    }

    /** Stops the field, the gateways and the server, and starts them again from what they have saved. */
    Entrance restart() {
        stop();
        demo = Demo.start(settings, servers);
        demo.field().instructor().setSpeed(1);
        return new Entrance(demo.url(), demo.passwords());
    }

    /** Serves a station's reserve panel to {@code officer}, and to {@code master}, who confirms. */
    Entrance servePanel(StationId station) throws IOException {
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), freePort());
        PanelAccounts accounts = demo().gateways().servePanel(station, address);
        Map<String, String> passwords = new LinkedHashMap<>();
        for (String login : List.of("officer", "master")) {
            passwords.put(login, PrivateFiles.newPassword());
            accounts.set(new PanelAccounts.Person(login, station, login.equals("master")), passwords.get(login));
        }
        return new Entrance(
                URI.create("http://" + address.getAddress().getHostAddress() + ":" + address.getPort()), passwords);
    }

    @Override
    public void close() throws IOException {
        stop();
        if (data != null) {
            PrivateFiles.deleteTree(data);
            data = null;
        }
    }

    private void stop() {
        if (demo != null) {
            demo.close();
            demo = null;
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
