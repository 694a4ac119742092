package dc1520.server.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.LineEndId;
import dc1520.railway.wire.Json;
import dc1520.server.drawing.LineDrawing.DrawnEnd;
import dc1520.server.drawing.LineDrawing.DrawnLineTrack;
import dc1520.server.drawing.LineDrawing.DrawnRoute;
import dc1520.server.drawing.LineDrawing.DrawnStation;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LineDrawingBuilderTest {
    private static final LineDrawing DRAWING = LineDrawingBuilder.draw(LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: Europe/Kyiv
            stations:
              - {id: a, km: 0, template: terminus}
              - {id: b, km: 8, template: passing-loop, tracks: 3}
              - {id: c, km: 16, template: terminus}
            sections:
              - {from: a, to: b, tracks: 1}
              - {from: b, to: c, tracks: 1, block: semi-automatic}
            """)));

    @Test
    void aLineTrackRunsUnbrokenFromItsLowEndToItsHighOne() {
        assertThat(DRAWING.lineTracks())
                .extracting(DrawnLineTrack::semiAutomatic)
                .containsExactly(false, true);
        for (DrawnLineTrack track : DRAWING.lineTracks()) {
            int node = end(track.low().orElseThrow()).node();
            for (int piece : track.pieces()) {
                assertThat(DRAWING.pieces().get(piece).from()).isEqualTo(node);
                node = DRAWING.pieces().get(piece).to();
            }
            assertThat(node).isEqualTo(end(track.high().orElseThrow()).node());
        }
    }

    @Test
    void everyRouteStartsBehindItsSignal() {
        DrawnStation station = DRAWING.stations().get(1);
        assertThat(station.routes()).isNotEmpty();
        for (DrawnRoute route : station.routes()) {
            assertThat(station.signals())
                    .filteredOn(signal -> signal.id().equals(route.signal()))
                    .extracting(signal -> signal.beyond())
                    .containsExactly(route.path().get(0));
        }
    }

    @Test
    void screensGetIdsAsTextAndNoNulls() {
        JsonNode json = Json.MAPPER.valueToTree(DRAWING);
        assertThat(json.at("/stations/1/id").asString()).isEqualTo("b");
        assertThat(json.at("/stations/1/points/0").asString()).startsWith("b:point:");
        assertThat(json.get("nodes").findValuesAsString("shape")).containsOnly("JOINT", "TURNOUT", "BUFFER");
        assertThat(json.toString()).doesNotContain("null");
    }

    @Test
    void aCorridorSaysWhichWayItRunsAlongSectionsWhoseKilometresFall() {
        LineDrawing drawing = LineDrawingBuilder.draw(LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: Test
                timeZone: Europe/Kyiv
                corridors:
                  - {id: back, name: Back, stations: [b, a]}
                stations:
                  - {id: a, km: 30, template: terminus}
                  - {id: b, km: 20, template: terminus}
                sections:
                  - {from: a, to: b, km: [30, 20], crossings: [{km: 27}]}
                """)));
        JsonNode json = Json.MAPPER.valueToTree(drawing);
        assertThat(json.at("/corridors/0/way")).hasToString("[{\"section\":\"a~b\",\"direction\":\"EVEN\"}]");
        assertThat(json.at("/lineSections/0/length").asDouble()).isEqualTo(10_000);
        assertThat(json.at("/lineSections/0/fromSide").asString()).isEqualTo("RIGHT");

        DrawnLineTrack track = drawing.lineTracks().get(0);
        LineDrawing.DrawnSpot road =
                drawing.stations().get(0).crossings().get(0).spots().get(0);
        double before = track.pieces().stream()
                .takeWhile(piece -> piece != road.piece())
                .mapToDouble(piece -> drawing.pieces().get(piece).length())
                .sum();
        assertThat(track.start() + before + road.metres()).isEqualTo(3000);
    }

    private static DrawnEnd end(LineEndId id) {
        return DRAWING.stations().stream()
                .flatMap(station -> station.ends().stream())
                .filter(end -> end.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
