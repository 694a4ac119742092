package dc1520.launcher.simulation;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.Outlook;
import dc1520.server.forecast.Replanning;
import dc1520.server.forecast.Sight;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.routing.WorkingPlan;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Plans for each area whose policy is least delay, from the same sights that a server would give it. */
final class SimulatedPlanning {
    private final Line line;
    private final Function<AreaId, AreaCore> cores;
    private final Forecaster forecaster;
    private final Map<AreaId, Replanning> replanning = new HashMap<>();
    private final Map<AreaId, List<Outlook.Forecast>> published = new HashMap<>();

    SimulatedPlanning(Railway railway, Function<AreaId, AreaCore> cores) {
        this.line = railway.line();
        this.cores = cores;
        this.forecaster = new Forecaster(railway);
    }

    /** A new plan for an area, if one is due. */
    Optional<Input> dueFor(AreaId area, Instant now) {
        AreaCore core = cores.apply(area);
        if (!Replanning.wanted(core)
                || !replanning.computeIfAbsent(area, any -> new Replanning()).due(now, Replanning.inSight(core))) {
            return Optional.empty();
        }
        List<Sight> sights = sights(area);
        // Only an area that cannot see the whole line has any use for another's forecast.
        if (line.areas().size() > 2) {
            published.put(area, forecaster.forecast(area, sights).forecast());
        }
        return Optional.of(new WorkingPlan.Adopt(forecaster.optimise(area, sights), Person.AUTOMATIC));
    }

    /** A change with the times that the forecast gives its new way. One that lays none, or will be refused, stays as it is. */
    PlanChange timed(AreaId area, PlanChange change) {
        return cores.apply(area)
                .reader()
                .draft(change)
                .draft()
                .filter(draft -> draft.firstLaid().isPresent())
                .map(draft -> change.along(forecaster.path(area, sights(area), draft)))
                .orElse(change);
    }

    TrainMessage timed(AreaId area, TrainMessage message) {
        return cores.apply(area)
                .reader()
                .planChangeOf(message)
                .map(change -> message.along(timed(area, change).path()))
                .orElse(message);
    }

    private List<Sight> sights(AreaId area) {
        return Stream.concat(Stream.of(area), forecaster.neighbours(area).stream())
                .map(seen -> Sight.of(line, seen, cores.apply(seen)).expecting(published.getOrDefault(seen, List.of())))
                .toList();
    }
}
