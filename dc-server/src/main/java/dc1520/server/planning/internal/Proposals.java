package dc1520.server.planning.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.time.RailwayClock;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.forecast.ExtraTrain;
import dc1520.server.forecast.Outlook;
import dc1520.server.plan.ExtraRun;
import dc1520.server.routing.WorkingPlan;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Keeps each proposal for a while, so that what is accepted is exactly what was shown. */
@Component
public final class Proposals {
    private static final Duration KEPT = Duration.ofMinutes(5);
    private static final int MOST = 500;

    private record Offer(AreaId area, Outlook.Proposal proposal, List<PlannedRun> extras, Instant made) {}

    private final Line line;
    private final RailwayClock clock;
    private final Areas areas;
    private final Forecasts forecasts;
    private final TrainNumberCheck numbers;
    private final Map<UUID, Offer> offers = new LinkedHashMap<>();

    /** The offers that their areas have taken. */
    private final Set<UUID> adopted = new HashSet<>();

    Proposals(Railway railway, RailwayClock clock, Areas areas, Forecasts forecasts, TrainNumberCheck numbers) {
        this.numbers = numbers;
        this.line = railway.line();
        this.clock = clock;
        this.areas = areas;
        this.forecasts = forecasts;
    }

    public synchronized UUID offer(AreaId area, Outlook.Proposal proposal, List<PlannedRun> extras) {
        expire();
        for (Map.Entry<UUID, Offer> known : offers.entrySet()) {
            if (known.getValue().proposal() == proposal && !adopted.contains(known.getKey())) {
                return known.getKey();
            }
        }
        if (offers.size() >= MOST) {
            offers.remove(offers.keySet().iterator().next());
        }
        UUID id = UUID.randomUUID();
        offers.put(id, new Offer(area, proposal, extras, clock.now()));
        return id;
    }

    /**
     * Has the area adopt a proposal, and then adds each extra train to every area's plan with the times that were found
     * for it. An acceptance that is sent again only completes the first one.
     */
    public synchronized void accept(AreaId area, UUID id, Person person, RequestStart start) {
        areas.require(area);
        expire();
        Offer offer = offers.get(id);
        if (offer == null || !offer.area().equals(area)) {
            throw Problems.refused(Phrase.of("proposal.stale"));
        }
        if (!adopted.contains(id)) {
            offer.extras().forEach(extra -> numbers.requireFree(area, extra));
            forecasts
                    .decide(area, new WorkingPlan.Adopt(offer.proposal().decisions(), person), start)
                    .orThrow(Problems::refused);
            adopted.add(id);
        }
        for (PlannedRun extra : offer.extras()) {
            ExtraRun timed = new ExtraRun(ExtraTrain.timed(extra, offer.proposal()), person.login());
            line.areas().forEach(each -> forecasts.submitOrHandOver(area, each.id(), timed, start));
        }
    }

    private void expire() {
        offers.values().removeIf(offer -> offer.made().plus(KEPT).isBefore(clock.now()));
        adopted.retainAll(offers.keySet());
    }
}
