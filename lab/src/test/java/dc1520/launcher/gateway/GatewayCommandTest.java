package dc1520.launcher.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.cli.Dc;
import dc1520.launcher.embedded.Loopback;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.StationKeys;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GatewayCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int dc(String... arguments) {
        return Dc.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    private int gateway(String... more) {
        return gatewayAt(ForeignDevice.FOLDER.resolve("line"), more);
    }

    @Test
    void aKafkaThatHasNeverAnsweredGetsOneLine() throws IOException {
        StationKeys.ensure(folder.resolve("keys"), List.of(new StationId("loop")));
        Path brief = Files.writeString(
                folder.resolve("client.properties"), "request.timeout.ms=100\ndefault.api.timeout.ms=100");
        assertThat(gateway("--station", "loop", "--kafka-config", brief.toString()))
                .isEqualTo(1);
        assertThat(err.toString().lines())
                .singleElement()
                .asString()
                .startsWith("dc: cannot use Kafka at 127.0.0.1:")
                .contains("does not answer");
    }

    @Test
    void aMissingKeyNamesTheStation() throws IOException {
        StationKeys.ensure(folder.resolve("keys"), List.of(new StationId("loop"), new StationId("start")));
        assertThat(gateway()).isEqualTo(1);
        assertThat(err.toString().strip())
                .isEqualTo(folder.resolve("keys") + ": error: there is no key for station finish");
    }

    @Test
    void everyFaultOfTheEndpointsIsToldWithItsLine() throws IOException {
        Path table = Files.writeString(
                folder.resolve("at.csv"),
                "station;host;port\nloop;127.0.0.1;5\nlop;127.0.0.1;6\nstart;127.0.0.1;70000\nfinish;127.0.0.1;5\n");
        assertThat(gateway("--endpoints", table.toString())).isEqualTo(1);
        assertThat(err.toString())
                .contains(
                        "at.csv:3: error: station 'lop'",
                        "at.csv:4: error: expected a host, a port",
                        "at.csv:5: error: 127.0.0.1:5/1 is given already");
    }

    @Test
    void badOptionsAreBadUsage() {
        assertThat(List.of(gateway("--poll", "0"), gateway("--panel", "8090"), gateway("--station", "lop")))
                .containsOnly(2);
        assertThat(err.toString())
                .contains("--poll must be", "--panel takes HOST:PORT", "lop is not one of [start, loop, finish]");
    }

    @Test
    void panelAccountsAreSetListedAndRemoved() {
        String data = "--data=" + folder;
        assertThat(dc("gateway", "account", "set", "duty", "--station", "loop", "--confirms", data))
                .isZero();
        assertThat(dc("gateway", "account", "list", data)).isZero();
        assertThat(out.toString().lines()).hasSize(3).endsWith("login,station,confirms", "duty,loop,true");
        assertThat(List.of(
                        dc("gateway", "account", "remove", "duty", data),
                        dc("gateway", "account", "remove", "duty", data)))
                .containsExactly(0, 1);
    }

    @Test
    void aPanelAccountNeedsAStationOfTheLineOrOneThatTheGatewayHasServed() throws IOException {
        String data = "--data=" + folder.resolve("served");
        String line = "--line=" + ForeignDevice.FOLDER.resolve("line");
        Files.createFile(Files.createDirectories(folder.resolve("served")).resolve("start.ledger"));
        assertThat(List.of(
                        dc("gateway", "account", "set", "duty", "--station", "lop", data, line),
                        dc("gateway", line, "account", "set", "duty", "--station", "lop", data),
                        dc("gateway", "account", "set", "duty", "--station", "loop", data)))
                .containsOnly(2);
        assertThat(err.toString())
                .contains("there is no station 'lop'", "has [start, loop, finish]", "has served [start]");
        assertThat(folder.resolve("served/panel")).doesNotExist();
        assertThat(dc("gateway", line, "account", "set", "duty", "--station", "loop", data))
                .isZero();
    }

    private int gatewayOn(String smallLine, String... more) {
        return gatewayAt(
                Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines", smallLine), more);
    }

    private int gatewayAt(Path line, String... more) {
        List<String> arguments = new ArrayList<>(List.of(
                "gateway",
                "--line",
                line.toString(),
                "--data",
                folder.resolve("data").toString(),
                "--keys",
                folder.resolve("keys").toString(),
                "--kafka",
                Loopback.HOST + ":" + Loopback.freePort(),
                "--field",
                Loopback.HOST + ":" + Loopback.freePort()));
        arguments.addAll(List.of(more));
        return dc(arguments.toArray(String[]::new));
    }

    @Test
    void noGatewayServesAStationThatIsNotEquipped() throws IOException {
        Path endpoints = Files.writeString(
                folder.resolve("endpoints.csv"), "station,host,port\nc," + Loopback.HOST + "," + Loopback.freePort());

        assertThat(gatewayOn("no-gateway")).isEqualTo(1);
        assertThat(gatewayOn("unequipped", "--station", "c")).isEqualTo(2);
        assertThat(gatewayOn("unequipped", "--endpoints", endpoints.toString())).isEqualTo(1);
        assertThat(err.toString())
                .contains(
                        "it needs no gateway",
                        "--station c has 'equipped: false'",
                        "endpoints.csv:2: error: station c has 'equipped: false'");
    }
}
