package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.time.RailwayClock;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.forecast.ExtraTrain;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.Outlook;
import dc1520.server.forecast.Sight;
import dc1520.server.forecast.Trial;
import dc1520.server.plan.ExtraRun;
import dc1520.server.routing.Policy;
import dc1520.server.routing.Switches;
import dc1520.server.routing.WorkingPlan;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.Reply;
import dc1520.server.shift.Shifts;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Runs the forecast beside the live areas. An area's thread only copies out what it knows; the search runs on the
 * caller's thread, or on this one's own for the areas that follow the optimised order.
 */
@Component
public final class Outlooks {
    private static final Logger LOG = LoggerFactory.getLogger(Outlooks.class);

    /** All screens of an area share one outlook for this much real time. */
    private static final Duration FRESH = Duration.ofSeconds(5);

    private static final Duration REPLAN = Duration.ofMinutes(1);

    private static final Duration OFFERED = Duration.ofMinutes(5);
    private static final int MOST_OFFERS = 500;

    private record Offer(AreaId area, Outlook.Proposal proposal, List<PlannedRun> extras, Instant made) {}

    private record Made(Outlook outlook, long nanos) {}

    private final Line line;
    private final Areas areas;
    private final LineSights lineSights;
    private final RailwayClock clock;
    private final Forecaster forecaster;
    private final Map<AreaId, Made> latest = new HashMap<>();
    private final Map<UUID, Offer> offers = new LinkedHashMap<>();
    private final ScheduledExecutorService planner =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "planner"));
    private Instant replanned = Instant.EPOCH;

    Outlooks(Railway railway, Areas areas, LineSights lineSights, RailwayClock clock) {
        this.lineSights = lineSights;
        this.line = railway.line();
        this.areas = areas;
        this.clock = clock;
        this.forecaster = new Forecaster(railway);
        planner.scheduleWithFixedDelay(this::replan, 2, 2, TimeUnit.SECONDS);
    }

    public synchronized Outlook of(AreaId area) {
        Made made = latest.get(area);
        if (made == null || System.nanoTime() - made.nanos() > FRESH.toNanos()) {
            made = new Made(forecaster.outlook(area, lineSights.around(area)), System.nanoTime());
            latest.put(area, made);
        }
        return made.outlook();
    }

    synchronized Outlook.Proposal tryOut(AreaId area, Trial trial) {
        return forecaster.tryOut(area, lineSights.around(area), trial);
    }

    /** Keeps a proposal for a while, so that what is accepted is exactly what was shown. */
    synchronized UUID offer(AreaId area, Outlook.Proposal proposal, List<PlannedRun> extras) {
        offers.values().removeIf(offer -> offer.made().plus(OFFERED).isBefore(clock.now()));
        for (Map.Entry<UUID, Offer> known : offers.entrySet()) {
            if (known.getValue().proposal() == proposal) {
                return known.getKey();
            }
        }
        if (offers.size() >= MOST_OFFERS) {
            offers.remove(offers.keySet().iterator().next());
        }
        UUID id = UUID.randomUUID();
        offers.put(id, new Offer(area, proposal, extras, clock.now()));
        return id;
    }

    /** An extra train enters every area's plan with the times that the proposal found for it. */
    synchronized Reply accept(AreaId area, UUID id, Person person) {
        Optional<Phrase> offShift =
                areas.query(area, core -> core.capability(Shifts.class).against(person));
        if (offShift.isPresent()) {
            return new Reply(List.of(new Output.Refusal(offShift.get())));
        }
        Offer offer = offers.remove(id);
        if (offer == null
                || !offer.area().equals(area)
                || offer.made().plus(OFFERED).isBefore(clock.now())) {
            return new Reply(List.of(new Output.Refusal(Phrase.of("proposal.stale"))));
        }
        for (PlannedRun extra : offer.extras()) {
            ExtraRun timed = new ExtraRun(ExtraTrain.timed(extra, offer.proposal()), person.login());
            line.areas().forEach(each -> spread(area, each.id(), timed));
        }
        return decide(area, new WorkingPlan.Adopt(offer.proposal().decisions(), person));
    }

    /** Gives an area an input that changes its outlook. */
    synchronized Reply decide(AreaId area, Input input) {
        latest.clear();
        return areas.submit(area, input);
    }

    @PreDestroy
    void close() {
        planner.shutdownNow();
    }

    private synchronized void replan() {
        if (clock.now().isBefore(replanned.plus(REPLAN))) {
            return;
        }
        replanned = clock.now();
        try {
            areas.status().stream()
                    .map(AreaStatus::area)
                    .filter(area -> areas.query(area, core -> core.capability(Switches.class).policy()) == Policy.OPTIMISED)
                    .findFirst()
                    .ifPresent(this::replanFrom);
        } catch (RuntimeException failure) {
            LOG.warn("The order of trains was not planned this minute", failure);
        }
    }

    /** Neighbours must follow one order, so only the server of the line's first optimised area plans, for them all. */
    private void replanFrom(AreaId own) {
        List<Sight> sights = lineSights.around(own);
        List<AreaId> optimised = sights.stream()
                .filter(sight -> sight.policy() == Policy.OPTIMISED)
                .map(Sight::area)
                .toList();
        if (line.areas().stream().map(Area::id).filter(optimised::contains).findFirst().equals(Optional.of(own))) {
            Input best = new WorkingPlan.Adopt(forecaster.optimise(sights), Person.AUTOMATIC);
            optimised.forEach(area -> spread(own, area, best));
        }
    }

    /** Another server's area gets the input as a hand-over, which waits for it if it has no controller just now. */
    private void spread(AreaId own, AreaId to, Input input) {
        try {
            decide(to, input);
        } catch (AreaUnavailable elsewhere) {
            areas.handOver(own, to, input);
        }
    }
}
