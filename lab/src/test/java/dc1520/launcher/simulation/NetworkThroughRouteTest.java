package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.server.indication.Picture;
import dc1520.server.through.ThroughInput;
import dc1520.server.through.ThroughRoutes;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkThroughRouteTest {

    private static final Path LINES = Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines");
    private static final AreaId AREA = new AreaId("main");

    @ParameterizedTest
    @CsvSource({
        "block-post,    a, НI, c, a b c",
        "junction-post, a, НI, d, a b d",
        "km-falling,    a, НI, c, a b b c",
        "triangle,      y, ЧI, z, y b b c c z",
        "ring,          b, НI, a, b c c a",
        "ring,          b, ЧI, a, b a",
        "divided-track, a, НI, c, a b b b c",
        "balloon-loop,  a, НI, b, a b"
    })
    void itIsSetOverPostsRingsAndFlips(String line, String from, String signal, String to, String stations) {
        Railway railway = LineFolder.read(LINES.resolve(line));
        Field field = Field.create(railway, Instant.parse("2026-03-02T00:00:00Z"), FieldOptions.UNTROUBLED);
        Simulation simulation = new Simulation(railway, field, (area, now, input, outputs) -> {});
        simulation.runUntil(field.now().plusSeconds(2));
        ThroughRoutes through = simulation.core(AREA).capability(ThroughRoutes.class);
        SectionId end =
                railway.line().station(new StationId(to)).tracks().get(0).section();
        UUID id = UUID.randomUUID();

        List<RouteId> routes = through.preview(new SignalId(new StationId(from), signal), end, SimulatedDesk.DISPATCHER)
                .orElseThrow()
                .routes();
        simulation.feed(AREA, new ThroughInput.Begin(id, routes, SimulatedDesk.DISPATCHER));
        simulation.runUntil(field.now().plusSeconds(150));

        assertThat(routes).extracting(route -> route.station().name()).containsExactly(stations.split(" "));
        assertThat(routes)
                .allMatch(route -> simulation
                        .core(AREA)
                        .capability(Picture.class)
                        .aspect(railway.routes().route(route).signal())
                        .open());
    }
}
