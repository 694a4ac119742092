package dc1520.server.planning.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.time.RailwayClock;
import dc1520.server.core.Input;
import dc1520.server.core.Phrase;
import dc1520.server.forecast.Forecaster;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.Reply;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** Keeps a renewal going for each area that this server controls, and gives requests the latest outlook. */
@Component
public final class Forecasts implements AutoCloseable {
    /** How long a request waits for the first outlook after a take-over. */
    static final Duration FIRST_AWAITED = Duration.ofSeconds(5);

    /** How long a decision's answer waits for the outlook that follows from it. */
    private static final Duration EFFECT_AWAITED = Duration.ofSeconds(3);

    /** A person has an answer within 5 s of asking, whether or not the outlook is ready. */
    private static final Duration ANSWER_BY = Duration.ofSeconds(4);

    /** An older outlook is given only where its age is told too. */
    private static final Duration USABLE = Duration.ofMinutes(1);

    private record Renewing(long epoch, RenewalLoop loop) {}

    private final Line line;
    private final Areas areas;
    private final RailwayClock clock;
    private final PublishedOutlooks published;
    private final AreaRenewal.Services services;
    private final Map<AreaId, Renewing> renewing = new HashMap<>();
    private final ScheduledExecutorService controlChecks =
            Executors.newSingleThreadScheduledExecutor(PlanningThreads.named("outlooks"));

    Forecasts(
            Railway railway,
            RailwayClock clock,
            Areas areas,
            Forecaster forecaster,
            SightCollector collector,
            PublishedOutlooks published,
            AutomaticOrder order,
            AreaInputs inputs,
            CrewWatch crews,
            PlanningThreads threads) {
        this.line = railway.line();
        this.clock = clock;
        this.areas = areas;
        this.published = published;
        services = new AreaRenewal.Services(areas, forecaster, collector, published, order, inputs, crews, threads);
        controlChecks.scheduleWithFixedDelay(
                () -> line.areas().forEach(area -> loop(area.id())), 0, 500, TimeUnit.MILLISECONDS);
    }

    /** The latest outlook, however old. It fails with the problem to answer if there is none yet. */
    public AreaOutlook of(AreaId area) {
        areas.require(area);
        return latest(area, FIRST_AWAITED).orElseThrow(Forecasts::notReady);
    }

    /** The latest outlook, unless there is none or it is too old to pass for the present one. */
    public Optional<AreaOutlook> usable(AreaId area) {
        areas.require(area);
        return usable(area, FIRST_AWAITED);
    }

    /** Gives an area an input that changes its outlook, and waits briefly for the outlook to show it. */
    public Reply decide(AreaId area, Input input, RequestStart start) {
        Reply reply = areas.submit(area, input, start);
        if (reply.refusal().isEmpty()) {
            awaitEffect(area, start);
        }
        return reply;
    }

    @Override
    public synchronized void close() {
        controlChecks.shutdownNow();
        renewing.values().forEach(each -> each.loop().close());
        renewing.clear();
    }

    void awaitEffect(AreaId area, RequestStart start) {
        Duration left = ANSWER_BY.minusNanos(System.nanoTime() - start.nanos());
        loop(area).ifPresent(loop -> loop.renewNow(Collections.min(List.of(left, EFFECT_AWAITED))));
    }

    /** Empty too for an area that this server does not control. */
    Optional<AreaOutlook> usable(AreaId area, Duration firstAwaited) {
        return latest(area, firstAwaited).filter(view -> view.age().compareTo(USABLE) <= 0);
    }

    static RuntimeException notReady() {
        return Problems.unavailable(Phrase.of("forecast.not-ready"), "There is no forecast yet.");
    }

    private Optional<AreaOutlook> latest(AreaId area, Duration firstAwaited) {
        loop(area).ifPresent(loop -> loop.awaitFirst(firstAwaited));
        return published.of(area);
    }

    /** Ends the loop of an epoch that is over, and starts one for the present epoch. */
    private synchronized Optional<RenewalLoop> loop(AreaId area) {
        Optional<Long> epoch = areas.status(area).map(AreaStatus::epoch);
        Renewing present = renewing.get(area);
        if (present != null && !epoch.equals(Optional.of(present.epoch()))) {
            renewing.remove(area);
            present.loop().close();
            published.close(area);
        }
        return epoch.filter(any -> !controlChecks.isShutdown())
                .map(now ->
                        renewing.computeIfAbsent(area, any -> start(area, now)).loop());
    }

    private Renewing start(AreaId area, long epoch) {
        RenewalLoop loop =
                new RenewalLoop(area.name(), new AreaRenewal(area, epoch, services), clock, RenewalLoop.Pace.LIVE);
        published.open(area, epoch);
        loop.start();
        return new Renewing(epoch, loop);
    }
}
