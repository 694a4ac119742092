package dc1520.railway.folder;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Station;
import dc1520.railway.problem.Problem;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Line folders for the tests of this package. */
final class Folders {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final String HEAD = "format: 1\nname: Test\ntimeZone: Europe/Moscow\n";

    /** One drawn station, a, with single track to the edge of the line on both sides. */
    static final String DRAWN_LINE = HEAD + """
            stations:
              - {id: a, km: 10}
            sections:
              - {to: a}
              - {from: a}
            """;

    // Н ──┼──1───┼── IП ──┼───2──┼── Ч
    //         ╰──┼── 2П ──┼──╯
    static final String LOOP = """
            format: 1
            rails:
              - items:
                  - {end: Н, at: -700}
                  - {joint: -600}
                  - {point: 1, at: -550}
                  - {signal: ЧI, at: -425}
                  - {track: I}
                  - {signal: НI, at: 425}
                  - {point: 2, at: 550}
                  - {joint: 600}
                  - {end: Ч, at: 700}
              - row: 1
                items:
                  - {point: 1}
                  - {bend: -500}
                  - {signal: Ч2, at: -425}
                  - {track: 2}
                  - {signal: Н2, at: 425}
                  - {bend: 500}
                  - {point: 2}
            """;

    private Folders() {}

    static Map<String, String> line(String body) {
        return Map.of("line.yaml", HEAD + body);
    }

    static Map<String, String> drawn(String plan) {
        return Map.of("line.yaml", DRAWN_LINE, "stations/a.yaml", plan);
    }

    static Map<String, String> with(Map<String, String> files, String name, String text) {
        Map<String, String> more = new HashMap<>(files);
        more.put(name, text);
        return more;
    }

    static List<String> findings(Map<String, String> files) {
        return LineFolder.check(files).stream().map(Problem::toString).toList();
    }

    static Station station(Railway railway, String id) {
        return railway.line().station(new StationId(id));
    }

    static List<String> names(Stream<? extends ObjectId> ids) {
        return ids.map(ObjectId::name).toList();
    }
}
