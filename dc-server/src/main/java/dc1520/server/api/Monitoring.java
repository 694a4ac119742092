package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.Areas;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.function.ToDoubleFunction;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Health is that of the picture alone: a server without its database still shows the line and takes commands. */
@Component("picture")
class Monitoring implements HealthIndicator, MeterBinder {
    private final Areas areas;
    private final Line line;

    Monitoring(Areas areas, Railway railway) {
        this.areas = areas;
        this.line = railway.line();
    }

    @Override
    public Health health() {
        return (areas.live() ? Health.up() : Health.down())
                .withDetail("areas", areas.status())
                .build();
    }

    @Override
    public void bindTo(MeterRegistry registry) {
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
