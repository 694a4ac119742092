package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.server.cluster.Cluster;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.Areas;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/**
 * Reports the server's health and each area's gauges. Health covers the whole line as a browser sees it here, whichever
 * servers control the areas. Once every area has settled, one live station is enough; otherwise a load balancer would
 * drop the surviving server while it takes over from a failed one. A line with no equipped station needs none.
 */
@Component("picture")
class HealthAndMetrics implements HealthIndicator, MeterBinder {
    private final Areas areas;
    private final Cluster cluster;
    private final Line line;
    private volatile boolean started;

    HealthAndMetrics(Areas areas, Cluster cluster, Railway railway) {
        this.cluster = cluster;
        this.areas = areas;
        this.line = railway.line();
    }

    @Override
    public Health health() {
        List<AreaStatus> all = cluster.status();
        long settled = all.stream()
                .filter(AreaStatus::settled)
                .map(AreaStatus::area)
                .distinct()
                .count();
        if (settled == line.areas().size()) {
            started = true;
        }
        boolean live = started
                && (line.equippedStations().isEmpty() || all.stream().anyMatch(area -> area.liveStations() > 0));
        return (live ? Health.up() : Health.down())
                .withDetail("areas", areas.status())
                .withDetail("line", all)
                .build();
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        gauge(registry, "dc.area.controlled", status -> 1);
        gauge(
                registry,
                "dc.area.stations",
                status -> line.area(status.area()).stations().stream()
                        .filter(line::reports)
                        .count());
        gauge(registry, "dc.journal.stalled", status -> status.journalStalled() ? 1 : 0);
        gauge(registry, "dc.area.epoch", AreaStatus::epoch);
        gauge(registry, "dc.area.stations.live", AreaStatus::liveStations);
        gauge(registry, "dc.area.screens", AreaStatus::screens);
        gauge(registry, "dc.journal.waiting", AreaStatus::unjournalled);
    }

    /** It reads 0 for an area that this server does not control. */
    private void gauge(MeterRegistry registry, String name, ToDoubleFunction<AreaStatus> value) {
        for (Area area : line.areas()) {
            Gauge.builder(
                            name,
                            () -> areas.status().stream()
                                    .filter(status -> status.area().equals(area.id()))
                                    .mapToDouble(value)
                                    .sum())
                    .tag("area", area.id().name())
                    .register(registry);
        }
    }
}
