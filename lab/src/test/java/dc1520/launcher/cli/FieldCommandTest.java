package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dc1520.railway.folder.LineFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldCommandTest {
    private static final String DEMO =
            Path.of(System.getProperty("project.root"), "examples", "demo").toString();

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int field(String... options) {
        String[] arguments = Stream.concat(Stream.of("field", "--line", DEMO, "--port", "0"), Stream.of(options))
                .toArray(String[]::new);
        return Dc.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
    }

    @Test
    void itServesEachStationWhereItSays() throws Exception {
        Thread running = new Thread(this::field);
        running.start();
        try {
            await().atMost(Duration.ofMinutes(1)).until(() -> err.toString().contains("running"));
            List<String> rows = out.toString().lines().toList();
            assertThat(rows)
                    .hasSize(1
                            + LineFolder.read(Path.of(DEMO))
                                    .line()
                                    .equippedStations()
                                    .size())
                    .startsWith("station,host,port,unit");

            String[] last = rows.get(rows.size() - 1).split(",");
            byte unit = Byte.parseByte(last[3]);
            try (Socket socket = new Socket(last[1], Integer.parseInt(last[2]))) {
                socket.setSoTimeout(30_000);
                socket.getOutputStream().write(new byte[] {0, 1, 0, 0, 0, 6, unit, 2, 0, 0, 0, 8});
                assertThat(socket.getInputStream().readNBytes(9)).containsExactly(0, 1, 0, 0, 0, 4, unit, 2, 1);
            }
        } finally {
            running.interrupt();
            running.join();
        }
    }

    @Test
    void aBadScenarioIsNamedWithItsLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"), "format: 1\ntitle: t\nsteps:\n- {do: remove, train: 7777}\n");

        assertThat(field("--scenario", file.toString())).isEqualTo(1);
        assertThat(err.toString()).startsWith(file + ":4: error: no train 7777");
        assertThat(out.toString()).isEmpty();
    }
}
