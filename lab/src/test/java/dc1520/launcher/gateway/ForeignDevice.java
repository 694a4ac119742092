package dc1520.launcher.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dc1520.gateway.Endpoint;
import dc1520.launcher.embedded.Loopback;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** The Modbus server of npm's modbus-serial, in a process of its own on loopback. */
final class ForeignDevice implements AutoCloseable {
    static final Path FOLDER = Path.of(System.getProperty("project.root"), "lab/src/test/interop");

    private final Endpoint endpoint = new Endpoint(Loopback.HOST, Loopback.freePort(), 17);
    private final List<String> printed = new CopyOnWriteArrayList<>();
    private final Process process;

    static void install() throws Exception {
        Process npm = new ProcessBuilder("npm", "ci", "--prefer-offline")
                .directory(FOLDER.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(npm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(npm.waitFor()).as(output).isZero();
    }

    ForeignDevice() throws IOException {
        process = new ProcessBuilder("node", "device.js", "" + endpoint.port())
                .directory(FOLDER.toFile())
                .redirectErrorStream(true)
                .start();
        new Thread(() -> process.inputReader().lines().forEach(printed::add)).start();
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(printed).containsExactly("ready"));
        printed.clear();
    }

    Endpoint endpoint() {
        return endpoint;
    }

    List<String> coilsWritten() {
        return printed;
    }

    void setRegister(int address, int value) throws IOException {
        process.outputWriter()
                .append("register " + address + " " + value + "\n")
                .flush();
    }

    @Override
    public void close() throws Exception {
        process.getOutputStream().close();
        if (!process.waitFor(10, TimeUnit.SECONDS)) {
            process.destroyForcibly();
        }
    }
}
