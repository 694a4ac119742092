package dc1520.server.planning.internal;

import dc1520.railway.id.AreaId;
import dc1520.railway.plan.PlannedCall;
import dc1520.server.core.Phrase;
import dc1520.server.forecast.ChangeOutlook;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.ImpossibleDecision;
import dc1520.server.forecast.Outlook;
import dc1520.server.forecast.Sight;
import dc1520.server.forecast.Trial;
import dc1520.server.planchange.internal.PlanDraft;
import dc1520.server.routing.Decisions;
import dc1520.server.web.Problems;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Works out what a dispatcher asks about, from the present state and on the request's own thread, a few at a time. */
@Component
public final class Trials {
    private static final int AT_ONCE = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);
    private static final Duration TURN_AWAITED = Duration.ofSeconds(2);

    private final Forecaster forecaster;
    private final SightCollector collector;
    private final Semaphore turns = new Semaphore(AT_ONCE, true);

    Trials(Forecaster forecaster, SightCollector collector) {
        this.forecaster = forecaster;
        this.collector = collector;
    }

    /** Fails with the problem to answer if the trains cannot do it. */
    public Outlook.Proposal tryOut(AreaId area, Trial trial) {
        return inTurn(area, sights -> forecaster.tryOut(area, sights, trial));
    }

    ChangeOutlook tryOut(AreaId area, PlanDraft draft) {
        return inTurn(area, sights -> forecaster.tryOut(area, sights, draft));
    }

    List<PlannedCall> path(AreaId area, PlanDraft draft) {
        return inTurn(area, sights -> forecaster.path(area, sights, draft));
    }

    /** Fails with the problem to answer if the trains can no longer do it. */
    void requirePossible(AreaId area, Decisions decisions) {
        inTurn(area, sights -> {
            forecaster.requirePossible(area, sights, decisions);
            return true;
        });
    }

    /** The sights are gathered first, so that no turn is spent waiting for an area. */
    private <T> T inTurn(AreaId area, Function<List<Sight>, T> work) {
        List<Sight> sights = collector.around(area).all();
        if (!gotTurn()) {
            throw Problems.unavailable(Phrase.of("proposal.busy"), "Too many trials are under way.");
        }
        try {
            return work.apply(sights);
        } catch (ImpossibleDecision impossible) {
            throw Problems.refused(impossible.reason());
        } finally {
            turns.release();
        }
    }

    private boolean gotTurn() {
        try {
            return turns.tryAcquire(TURN_AWAITED.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
