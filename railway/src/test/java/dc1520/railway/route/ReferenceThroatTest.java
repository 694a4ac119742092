package dc1520.railway.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dc1520.railway.id.Direction;
import dc1520.railway.wire.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The odd throat of the demo's reference station against the published table. */
class ReferenceThroatTest {
    private static final Path PUBLISHED = DrawnStations.ROOT.resolve("../shared/data/reference-throat.json");

    @Test
    void givesExactlyThePublishedTrainRoutes() {
        assumeTrue(Files.exists(PUBLISHED), "the outside data is not here");
        JsonNode published = Json.MAPPER.readTree(PUBLISHED).get("routes");
        RouteTable table = DrawnStations.DEMO.routes();
        List<RouteRow> unmatched = new ArrayList<>(table.at(DrawnStations.REFERENCE).stream()
                .filter(route -> route.forTrains()
                        && (route.kind() == Route.Kind.RECEPTION) == (route.direction() == Direction.ODD))
                .map(route -> RouteRow.of(route, table))
                .toList());
        assertThat(unmatched).hasSize(19);

        for (JsonNode expected : published) {
            List<RouteRow> alike =
                    unmatched.stream().filter(row -> matches(row, expected)).toList();
            assertThat(alike).as(expected.toString()).hasSize(1);
            unmatched.removeAll(alike);
        }
        assertThat(unmatched).isEmpty();
    }

    private static boolean matches(RouteRow row, JsonNode expected) {
        boolean variant = expected.get("variant").asBoolean();
        return row.kind().equals(expected.get("kind").asString())
                && row.signal().equals(expected.get("signal").asString())
                && row.track().equals(Optional.of(expected.get("track").asString()))
                && row.variant() == variant
                && (variant
                        ? row.points()
                                .entrySet()
                                .containsAll(signs(expected.get("deciding")).entrySet())
                        : row.points().equals(signs(expected.get("points")))
                                && row.guards().equals(signs(expected.get("guards"))));
    }

    private static Map<String, String> signs(JsonNode lies) {
        return lies.properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, lie -> lie.getValue().asString()));
    }
}
