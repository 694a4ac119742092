package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.embedded.Loopback;
import dc1520.railway.id.AreaId;
import dc1520.railway.wire.StationKeys;
import dc1520.server.DcServer;
import dc1520.server.ServerSettings;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.web.Site;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/**
 * Two servers have one area each, and the second is asked about the first's. It allows each login one request a
 * second, so that no machine is too slow to pass the limit.
 */
class ForwardingTest {
    @TempDir
    static Path folder;

    /** A route as a program written for release 0.1.0 adds it: it does not say how its area is found. */
    @RestController
    static class AddedController {
        private DcServer server;

        @PostMapping("/api/v1/added/{area}")
        @Needs(Permission.VIEW)
        Map<String, Object> answer(@PathVariable("area") String area, @RequestBody Map<String, String> body) {
            return server.areas()
                    .query(new AreaId(area), core -> Map.of("port", server.port(), "text", body.get("text")));
        }
    }

    private static Demo demo;
    private static DcServer first;
    private static DcServer second;

    /** A station in the first server's area. */
    private static String station;

    @BeforeAll
    static void start() throws IOException {
        Demo.Servers servers = SmallLine.freshServers();
        demo = Demo.start(
                DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                        .startingAt(SmallLine.OPENING, Duration.ofMinutes(5)),
                servers);
        demo.field().instructor().setPaused(true);
        demo.stopServer();
        first = startServer(servers);
        System.setProperty("dc.requests-per-second", "1");
        try {
            second = startServer(servers);
        } finally {
            System.clearProperty("dc.requests-per-second");
        }
        eventually(() -> {
            assertThat(first.areas().status()).hasSize(1);
            assertThat(second.areas().status()).hasSize(1);
            assertThat(atSecond("admin").get("/actuator/health").field("status"))
                    .isEqualTo("UP");
        });
        station = first.areas().controls(new AreaId("west")) ? "a" : "c";
    }

    @AfterAll
    static void stop() {
        second.close();
        first.close();
        demo.close();
    }

    /** The area's server does not count a forwarded request, so the one that forwards it must. */
    @Test
    void forwardedRequestsCountTowardTheRateLimit() {
        Caller viewer = atSecond("viewer");
        assertThat(Stream.generate(() -> viewer.get("stations/" + station).status())
                        .limit(50))
                .contains(200, 429);
    }

    @Test
    void anIdWithASpaceAfterItFindsItsArea() {
        UUID id = UUID.randomUUID();
        atSecond("dispatcher").command(id, station, "SIGNAL_STOP", station.equals("a") ? "Ч" : "Н");
        assertThat(atSecond("senior")
                        .post("commands/" + id + "%20/confirmation", null)
                        .text())
                .contains("confirm.not-waiting");
    }

    @Test
    void aRefusedMediaTypeIsAnsweredWithThoseThatAreTaken() {
        Caller.Answer answer =
                atSecond("dispatcher").with("Content-Type", "text/plain").post("stations/" + station + "/polls", "{}");
        assertThat(answer.status()).isEqualTo(415);
        assertThat(answer.headers().firstValue("Accept").orElseThrow()).contains("application/json");
    }

    @Test
    void aRouteThatAnotherProgramAddedIsForwardedWithItsBody() {
        String area = first.areas().status().get(0).area().name();
        Caller.Answer answer = atSecond("duty").post("added/" + area, Map.of("text", "Берёзовка"));
        assertThat(answer.field("port")).isEqualTo(String.valueOf(first.port()));
        assertThat(answer.field("text")).isEqualTo("Берёзовка");
    }

    @Test
    void messagesAboutTrainsReachBothServersAreasAndAreKnownAgainAtEither() {
        String batch = """
                {"messages": [
                 {"id": "1", "kind": "announce", "number": "2001", "station": "a", "to": "c", "time": "2026-03-02T12:00:00+03:00"},
                 {"id": "2", "kind": "announce", "number": "2002", "station": "c", "to": "a", "time": "2026-03-02T13:00:00+03:00"},
                 {"id": "3", "kind": "announce", "number": "!", "station": "%s", "to": "b", "time": "2026-03-02T14:00:00+03:00"}]}""".formatted(station);
        Caller atFirst = new Caller(
                demo.url().resolve("//" + Loopback.HOST + ":" + first.port()),
                atSecond("senior").headers());

        Caller.Answer sent = atSecond("senior").post("train-messages/batch", batch);
        assertThat(sent.json().findValuesAsString("outcome"))
                .as(sent.text())
                .containsExactly("APPLIED", "APPLIED", "REFUSED");
        assertThat(sent.text()).contains("train.bad-number");
        assertThat(atFirst.post("train-messages/batch", batch).json().findValuesAsString("repeat"))
                .containsExactly("true", "true", "false");
    }

    private static DcServer startServer(Demo.Servers servers) throws IOException {
        StationKeys keys = StationKeys.read(folder.resolve("data/station.keys"), List.of());
        Site site = new Site(Loopback.HOST, 0, List.of(), true);
        AddedController added = new AddedController();
        added.server = DcServer.start(new ServerSettings(
                demo.railway(), demo.field().clock(), servers.kafka(), servers.database(), keys, site, List.of(added)));
        return added.server;
    }

    private static Caller atSecond(String login) {
        return Caller.nobody(URI.create("http://" + Loopback.HOST + ":" + second.port()))
                .as(login, demo.passwords().get(login));
    }
}
