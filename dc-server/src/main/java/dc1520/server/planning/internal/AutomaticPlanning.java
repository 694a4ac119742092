package dc1520.server.planning.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.railway.plan.RunId;
import dc1520.railway.time.RailwayClock;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.Replanning;
import dc1520.server.forecast.Sight;
import dc1520.server.routing.Policy;
import dc1520.server.routing.WorkingPlan;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import jakarta.annotation.PreDestroy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Keeps the plan of the areas that follow the optimised order up to date, on a thread of its own. */
@Component
class AutomaticPlanning {
    private static final Logger LOG = LoggerFactory.getLogger(AutomaticPlanning.class);

    private final Line line;
    private final Areas areas;
    private final SightCollector collector;
    private final Forecasts forecasts;
    private final RailwayClock clock;
    private final Forecaster forecaster;
    private final Replanning replanning = new Replanning();
    private final ScheduledExecutorService planner =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "planner"));

    AutomaticPlanning(Railway railway, Areas areas, SightCollector collector, Forecasts forecasts, RailwayClock clock) {
        this.line = railway.line();
        this.areas = areas;
        this.collector = collector;
        this.forecasts = forecasts;
        this.clock = clock;
        this.forecaster = new Forecaster(railway);
        planner.scheduleWithFixedDelay(this::planIfDue, 2, 2, TimeUnit.SECONDS);
    }

    @PreDestroy
    void close() {
        planner.shutdownNow();
    }

    private void planIfDue() {
        try {
            List<AreaId> optimised = areas.status().stream()
                    .map(AreaStatus::area)
                    .filter(area -> areas.query(area, Replanning::wanted))
                    .toList();
            List<RunId> inSight = optimised.stream()
                    .flatMap(area -> areas.query(area, Replanning::inSight).stream())
                    .toList();
            if (!optimised.isEmpty() && replanning.due(clock.now(), inSight)) {
                planFrom(optimised.get(0));
            }
        } catch (AreaUnavailable changingHands) {
            LOG.debug("Planning waits for an area", changingHands);
        } catch (RuntimeException failure) {
            LOG.warn("The order of trains was not planned this minute", failure);
        }
    }

    /** Neighbours must follow one order, so only the server of the line's first optimised area plans, for them all. */
    private void planFrom(AreaId own) {
        List<Sight> sights = collector.around(own);
        List<AreaId> optimised = sights.stream()
                .filter(sight -> sight.policy() == Policy.OPTIMISED)
                .map(Sight::area)
                .toList();
        if (line.areas().stream()
                .map(Area::id)
                .filter(optimised::contains)
                .findFirst()
                .equals(Optional.of(own))) {
            Input best = new WorkingPlan.Adopt(forecaster.optimise(sights), Person.AUTOMATIC);
            optimised.forEach(area -> forecasts.submitOrHandOver(own, area, best, RequestStart.now()));
        }
    }
}
