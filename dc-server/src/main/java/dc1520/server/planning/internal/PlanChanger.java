package dc1520.server.planning.internal;

import dc1520.railway.id.AreaId;
import dc1520.railway.time.RailwayClock;
import dc1520.server.forecast.ChangeOutlook;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanDraft;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Previews and makes changes of plan in this server's areas. A new way is timed by the forecast first. */
@Component
public final class PlanChanger {
    /** A change that is made this soon after its preview takes the very path that was shown. */
    private static final Duration PATH_KEPT = Duration.ofMinutes(5);

    private static final int MOST_PATHS = 500;

    /** @param draft with its way as timed */
    public record Preview(PlanDraft draft, ChangeOutlook outlook) {}

    private record Shown(PlanChange change, Instant at) {}

    private final Areas areas;
    private final Trials trials;
    private final Forecasts forecasts;
    private final RailwayClock clock;
    private final Map<UUID, Shown> shown = new LinkedHashMap<>();

    PlanChanger(Areas areas, Trials trials, Forecasts forecasts, RailwayClock clock) {
        this.areas = areas;
        this.trials = trials;
        this.forecasts = forecasts;
        this.clock = clock;
    }

    /** Fails with the problem to answer if the change cannot be made. */
    public Preview preview(AreaId area, PlanChange change) {
        PlanDraft draft = areas.read(area, reader -> reader.draft(change)).orThrow(Problems::refused);
        ChangeOutlook outlook = trials.tryOut(area, draft);
        keep(change.along(outlook.path()));
        return new Preview(outlook.path().isEmpty() ? draft : draft.along(outlook.path()), outlook);
    }

    /** The change with the path of its preview, or else with one that is found now. One that will be refused gets none. */
    public PlanChange timed(AreaId area, PlanChange change) {
        return previewed(change)
                .orElseGet(() -> areas.read(
                                area,
                                reader -> reader.changedBy(change.id()).isEmpty()
                                        ? reader.draft(change).draft()
                                        : Optional.<PlanDraft>empty())
                        .filter(draft -> draft.firstLaid().isPresent())
                        .map(draft -> change.along(trials.path(area, draft)))
                        .orElse(change));
    }

    /** Gives the runs that the change has altered or made, once the area's outlook shows it. */
    public List<RevisedRun> make(AreaId area, PlanChange change, RequestStart start) {
        forecasts.decide(area, timed(area, change), start).orThrow(Problems::refused);
        return areas.read(area, reader -> reader.changedBy(change.id()));
    }

    private synchronized void keep(PlanChange change) {
        shown.remove(change.id());
        if (shown.size() >= MOST_PATHS) {
            shown.remove(shown.keySet().iterator().next());
        }
        shown.put(change.id(), new Shown(change, clock.now()));
    }

    private synchronized Optional<PlanChange> previewed(PlanChange change) {
        return Optional.ofNullable(shown.get(change.id()))
                .filter(preview -> preview.at().plus(PATH_KEPT).isAfter(clock.now()))
                .map(Shown::change)
                .filter(same -> same.run().equals(change.run()) && same.edit().equals(change.edit()))
                .map(same -> change.along(same.path()));
    }
}
