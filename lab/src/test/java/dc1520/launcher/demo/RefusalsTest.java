package dc1520.launcher.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.cli.Dc;
import dc1520.launcher.embedded.Loopback;
import dc1520.launcher.embedded.TestServers;
import dc1520.launcher.system.SmallLine;
import dc1520.railway.folder.LineFolder;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Surroundings that are not ready get one line that says what is wrong. */
class RefusalsTest {
    @TempDir
    Path folder;

    @Test
    void aBusyPort() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getByName(Loopback.HOST))) {
            assertThat(demo(busy.getLocalPort()))
                    .contains("port " + busy.getLocalPort() + " on 127.0.0.1 is already in use");
        }
    }

    @Test
    void aDataFolderInUse() throws IOException {
        try (DemoFolder held = new DemoFolder(Optional.of(folder.resolve("data")), SmallLine.railway())) {
            assertThat(demo(0)).contains(held.path() + " is in use by another demo");
        }
    }

    @Test
    void aDataFolderOfAnotherLine() throws IOException {
        Path line = SmallLine.writeInto(folder).resolve("line.yaml");
        Files.writeString(line, Files.readString(line).replace("tracks: 3", "tracks: 2"));
        new DemoFolder(Optional.of(folder.resolve("data")), LineFolder.read(line.getParent())).close();
        assertThat(demo(0)).contains("belongs to another line");
    }

    @Test
    void aFolderWithSomebodyElsesDatabase() throws IOException {
        Files.createDirectories(folder.resolve("data/postgresql"));
        assertThat(demo(0)).contains("holds other data");
    }

    @Test
    void anUnreachableDatabaseOrKafka() throws IOException {
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(Loopback.HOST, 0));
            String address = Loopback.HOST + ":" + deaf.getLocalPort();
            assertThat(server(
                            new DatabaseAddress("jdbc:postgresql://" + address + "/dc?password=secret", "dc", ""),
                            address))
                    .contains("cannot reach the database at jdbc:postgresql://" + address + "/dc:")
                    .doesNotContain("secret");
            assertThat(server(TestServers.newDatabase(), address)).contains("cannot reach Kafka at " + address);
        }
    }

    private String demo(int port) {
        return refusal("demo", "--line", SmallLine.writeInto(folder), "--data", folder.resolve("data"), "--port", port);
    }

    private String server(DatabaseAddress database, String kafka) throws IOException {
        return refusal(
                "server",
                "--line",
                SmallLine.writeInto(folder),
                "--keys",
                folder.resolve("keys"),
                "--port",
                0,
                "--kafka",
                kafka,
                "--database",
                database.url(),
                "--database-user",
                database.user(),
                "--database-password-file",
                Files.writeString(folder.resolve("password"), database.password() + "\n"));
    }

    private static String refusal(Object... arguments) {
        StringWriter said = new StringWriter();
        int exit = Dc.run(
                new PrintWriter(said),
                new PrintWriter(said),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        assertThat(exit).as(said.toString()).isEqualTo(1);
        assertThat(said.toString()).startsWith("dc: ").hasLineCount(1);
        return said.toString();
    }
}
