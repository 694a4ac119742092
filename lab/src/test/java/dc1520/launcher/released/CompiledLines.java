package dc1520.launcher.released;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.route.Route;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.Topics;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** Describes what the compiler that is running makes of a release's lines. Addresses are in the data versions. */
final class CompiledLines {
    static final String COMPILED = "lines-compiled.json.xz";
    static final String DATA_VERSIONS = "data-versions.json";

    private CompiledLines() {}

    static JsonNode dataVersions(Release release) {
        Map<String, Map<String, String>> versions = new TreeMap<>();
        lines(release)
                .forEach((name, railway) -> railway.dataVersions()
                        .forEach((station, version) -> versions.computeIfAbsent(name, unused -> new TreeMap<>())
                                .put(station.name(), version)));
        return Json.MAPPER.valueToTree(versions);
    }

    static JsonNode compiled(Release release) {
        Map<String, Object> all = new TreeMap<>();
        lines(release).forEach((name, railway) -> all.put(name, describe(railway)));
        return Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(all));
    }

    private static Map<String, Railway> lines(Release release) {
        Map<String, Railway> lines = new TreeMap<>();
        for (Path folder : Release.folders(release.path("lines"))) {
            String name = folder.getFileName().toString();
            lines.put(name, release.line(name));
        }
        return lines;
    }

    private static Map<String, Object> describe(Railway railway) {
        Line line = railway.line();
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("header", List.of(line.name(), line.timeZone(), line.timings(), line.limits()));
        parts.put("areas", line.areas());
        parts.put("corridors", line.corridors());
        parts.put("nodes", line.graph().nodes());
        parts.put("pieces", line.graph().pieces());
        parts.put("lineTracks", line.lineTracks());
        for (Station station : line.stations()) {
            parts.put("station " + station.id(), station);
            parts.put(
                    "partitions " + station.id(),
                    List.of(
                            Topics.reportPartitions(line, station.id()),
                            Topics.instructionPartition(line, station.id())));
            parts.put("routes " + station.id(), names(railway.routes().at(station.id())));
        }
        for (Route route : railway.routes().all()) {
            parts.put(route.id().key(), route);
            parts.put(route.id().key() + " conflicts", names(railway.routes().conflicts(route)));
        }
        return parts;
    }

    private static List<String> names(List<Route> routes) {
        return routes.stream().map(Route::id).map(ObjectId::name).toList();
    }
}
