package dc1520.server.planning.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.server.cluster.Call;
import dc1520.server.cluster.Cluster;
import dc1520.server.forecast.Sight;
import dc1520.server.runtime.Areas;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Gathers what the areas know for a forecast, whichever servers control them. */
@Component
class SightCollector {
    private static final Duration TIMEOUT = Duration.ofSeconds(3);

    record LocalSights() implements Call<List<Sight>> {
        @Override
        public List<Sight> answer(Here here) {
            return here.areas().status().stream()
                    .map(status -> sight(here.railway().line(), here.areas(), status.area()))
                    .toList();
        }
    }

    private final Line line;
    private final Areas areas;
    private final Cluster cluster;

    SightCollector(Railway railway, Areas areas, Cluster cluster) {
        this.line = railway.line();
        this.areas = areas;
        this.cluster = cluster;
        cluster.nameCall(LocalSights.class, "dc1520.server.api.LineSights$Own");
    }

    /** The given area, which must be this server's, and then every other that has a controller, in the line's order. */
    List<Sight> around(AreaId own) {
        Map<AreaId, Sight> found = new HashMap<>(Map.of(own, sight(line, areas, own)));
        areas.status().forEach(status -> found.computeIfAbsent(status.area(), area -> sight(line, areas, area)));
        cluster.askOthers(new LocalSights(), TIMEOUT).stream()
                .flatMap(List::stream)
                .forEach(sight -> found.putIfAbsent(sight.area(), sight));
        return Stream.concat(Stream.of(own), line.areas().stream().map(Area::id))
                .distinct()
                .flatMap(area -> Stream.ofNullable(found.get(area)))
                .toList();
    }

    private static Sight sight(Line line, Areas areas, AreaId area) {
        return areas.query(area, core -> Sight.of(line, area, core));
    }
}
