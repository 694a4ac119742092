package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.gateway.PanelAccounts;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.embedded.Loopback;
import dc1520.railway.id.StationId;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What is done at a station's panel while the centre is away reaches the journal, the register and the counters. */
class ReservePanelTest {
    private static final StationId B = new StationId("b");
    private static final String PASSWORD = "only-for-this-test";
    private static final String REASON = "Стрелка без контроля <b>";

    @TempDir
    Path folder;

    @Test
    void thePanelsCommandsAreRecordedAndCountedWithTheCentres() throws IOException {
        DemoSettings settings = DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                .startingAt(SmallLine.OPENING.plus(Duration.ofHours(5)), Duration.ZERO)
                .withOwnGateway(B);
        try (Demo demo = Demo.start(settings, SmallLine.freshServers())) {
            lockPointFromTheCentre(demo);
            demo.stopServer();
            lockPointAtThePanel(demo);
            demo.startServer();

            Caller viewer = Caller.of(demo, "viewer");
            eventually(() -> assertThat(
                            lines(viewer.get("responsible-commands?station=b").json()))
                    .endsWith(
                            "b:point:1 dispatcher senior EXECUTED 1 false Проверка",
                            "b:point:2 officer  REFUSED  true A slip",
                            "b:point:2 officer master DELIVERED 2 true " + REASON));
            JsonNode last = viewer.get("responsible-commands?station=b")
                    .json()
                    .path("entries")
                    .valueStream()
                    .reduce((first, second) -> second)
                    .orElseThrow();
            JsonNode period = viewer.get("responsible-commands?area=west&from="
                            + last.path("at").asString())
                    .json();
            assertThat(lines(period)).hasSize(1);
            assertThat(period.path("counters").toString())
                    .isEqualTo("[{\"station\":\"b\",\"type\":\"POINT_LOCK\",\"before\":1,\"after\":2}]");
            assertThat(lines(viewer.get("responsible-commands?area=east").json()))
                    .isEmpty();
            assertThat(viewer.get("journal?station=b&kind=RESPONSIBLE,COMMAND")
                            .json()
                            .path("entries")
                            .valueStream()
                            .filter(entry -> entry.at("/text/code").asString().equals("command.panel"))
                            .map(entry -> words(
                                    entry,
                                    "/author",
                                    "/text/values/type",
                                    "/text/values/stage",
                                    "/text/values/outcome",
                                    "/text/values/reason")))
                    .contains(
                            "officer RESERVE_CONTROL EXECUTIVE PULSED ",
                            "officer POINT_LOCK PRELIMINARY PULSED " + REASON,
                            "master POINT_LOCK EXECUTIVE PULSED " + REASON);
        }
    }

    private static void lockPointFromTheCentre(Demo demo) {
        Caller dispatcher = Caller.of(demo, "dispatcher");
        Caller senior = Caller.of(demo, "senior");
        eventually(() -> assertThat(senior.get("stations/b").field("link")).isEqualTo("live"));
        UUID id = UUID.randomUUID();
        dispatcher.command(id, "b", "POINT_LOCK", "1");
        dispatcher.awaitState(id, "awaiting_confirmation");
        senior.post("commands/" + id + "/confirmation", null);
        dispatcher.awaitState(id, "executed");
    }

    private static void lockPointAtThePanel(Demo demo) throws IOException {
        int port = Loopback.freePort();
        PanelAccounts accounts = demo.gateways().servePanel(B, new InetSocketAddress(Loopback.HOST, port));
        accounts.set(new PanelAccounts.Person("officer", B, false), PASSWORD);
        accounts.set(new PanelAccounts.Person("master", B, true), PASSWORD);
        Caller nobody = Caller.nobody(URI.create("http://" + Loopback.HOST + ":" + port));
        Caller panel = nobody.with(
                "Authorization",
                "Bearer "
                        + nobody.post("/session", Map.of("login", "officer", "password", PASSWORD))
                                .field("token"));

        eventually(() -> assertThat(
                        panel.get("/state").json().path("centreReachable").asBoolean(true))
                .isFalse());
        eventually(() -> assertThat(give(panel, UUID.randomUUID(), "RESERVE_CONTROL", "b", ""))
                .isEqualTo("PULSED"));
        eventually(() -> assertThat(panel.get("/state").text()).contains("\"RESERVE\""));

        UUID slip = prepare(panel, "A slip");
        assertThat(panel.post("/abort", Map.of("id", slip)).field("outcome")).isEqualTo("PULSED");
        eventually(() -> assertThat(panel.get("/state").text()).doesNotContain("PREPARED"));
        UUID id = prepare(panel, REASON);
        assertThat(panel.post("/confirmation", Map.of("id", id, "login", "master", "password", PASSWORD))
                        .field("outcome"))
                .isEqualTo("PULSED");
    }

    private static UUID prepare(Caller panel, String reason) {
        UUID id = UUID.randomUUID();
        assertThat(give(panel, id, "POINT_LOCK", "b:point:2", reason)).isEqualTo("PULSED");
        eventually(() -> assertThat(panel.get("/state").text()).contains("PREPARED"));
        return id;
    }

    private static String give(Caller panel, UUID id, String type, String object, String reason) {
        return panel.post(
                        "/commands",
                        Map.of("id", id, "order", Map.of("type", type, "object", object), "reason", reason))
                .field("outcome");
    }

    private static List<String> lines(JsonNode register) {
        return register.path("entries")
                .valueStream()
                .map(entry -> words(
                        entry,
                        "/order/object",
                        "/requestedBy",
                        "/confirmedBy",
                        "/outcome",
                        "/reading",
                        "/panel",
                        "/reason"))
                .toList();
    }

    private static String words(JsonNode entry, String... places) {
        return Stream.of(places)
                .map(entry::at)
                .map(value -> value.isNull() ? "" : value.asString(""))
                .collect(Collectors.joining(" "));
    }
}
