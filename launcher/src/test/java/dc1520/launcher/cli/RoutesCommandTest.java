package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.wire.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RoutesCommandTest {
    private static final String DEMO =
            Path.of(System.getProperty("project.root"), "examples/demo").toString();

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int routes(String... options) {
        String[] arguments =
                Stream.concat(Stream.of("routes", DEMO), Stream.of(options)).toArray(String[]::new);
        return Dc.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    @Test
    void jsonHasThePromisedFields() {
        assertThat(routes("--station", "reference", "--format", "json")).isZero();

        JsonNode route = Json.MAPPER
                .readTree(out.toString())
                .valueStream()
                .filter(each -> each.get("id").asString().equals("Н-5П"))
                .findFirst()
                .orElseThrow();
        assertThat(route.toString())
                .startsWith("{\"id\":\"Н-5П\",\"station\":\"reference\",\"kind\":\"reception\",\"signal\":\"Н\","
                        + "\"track\":\"5\",\"variant\":false,\"points\":{\"1/3\":\"-\",\"31/33\":\"+\"},"
                        + "\"guards\":{\"5/7\":\"+\"},\"sections\":[\"НП\",");
        assertThat(route.get("conflicts").valueStream().map(JsonNode::asString))
                .contains("Н-IП")
                .doesNotContain("ЧII-НД");
    }

    @Test
    void csvHasOneRowForEachRoute() {
        assertThat(routes("--station", "beryozki", "--format", "csv")).isZero();

        assertThat(out.toString().lines())
                .hasSize(13)
                .startsWith("id,station,kind,signal,track,variant,points,guards,sections,conflicts")
                .anyMatch(row -> row.startsWith("Н-3П,beryozki,reception,Н,3,false,1+ 3-,,НП 1-3СП,"));
    }

    @Test
    void anUnknownStationIsAFindingThatNamesTheOthers() {
        assertThat(routes("--station", "nowhere")).isOne();

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("no station 'nowhere'", "reference");
    }
}
