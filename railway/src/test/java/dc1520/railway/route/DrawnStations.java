package dc1520.railway.route;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.track.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Stations for the tests of this package, each the only one of its line and named a. */
final class DrawnStations {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final StationId A = new StationId("a");
    static final StationId REFERENCE = new StationId("reference");
    static final Railway DEMO = LineFolder.read(ROOT.resolve("examples/demo"));

    private DrawnStations() {}

    /** @param sections its line sections, such as {@code {to: a}} */
    static Railway drawn(String settings, String sections, String plan) {
        String line = "format: 1\nname: Test\ntimeZone: UTC\nstations: [{id: a, km: 50%s}]\nsections: [%s]\n"
                .formatted(settings.isEmpty() ? "" : ", " + settings, sections);
        return LineFolder.read(Map.of("line.yaml", line, "stations/a.yaml", "format: 1\n" + plan));
    }

    static Route route(Railway railway, String name) {
        return railway.routes().route(new RouteId(A, name));
    }

    static String text(Map<PointId, Position> lies) {
        return RouteRow.text(RouteRow.signs(lies));
    }

    static List<String> names(List<? extends ObjectId> ids) {
        return ids.stream().map(ObjectId::name).toList();
    }
}
