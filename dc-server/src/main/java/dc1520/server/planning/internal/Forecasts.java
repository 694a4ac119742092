package dc1520.server.planning.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.server.core.Input;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.Outlook;
import dc1520.server.forecast.Trial;
import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.Reply;
import dc1520.server.runtime.internal.RequestStart;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/**
 * Runs the forecast beside the live areas. An area's thread only copies out what it knows, and the rest runs on the
 * caller's thread.
 */
@Component
public final class Forecasts {
    /** All screens of an area share one outlook for this much real time. */
    private static final Duration FRESH = Duration.ofSeconds(5);

    private record CachedOutlook(Outlook outlook, long nanos) {}

    private final Areas areas;
    private final SightCollector collector;
    /** There are two forecasters, so that a caller who needs only times never waits for a search. */
    private final CachingForecaster searching;

    private final CachingForecaster plain;

    /** A forecaster, which serves one thread at a time, and its latest outlook for each area. */
    private static final class CachingForecaster {
        private final Forecaster forecaster;
        private final Map<AreaId, CachedOutlook> latest = new HashMap<>();

        CachingForecaster(Railway railway) {
            forecaster = new Forecaster(railway);
        }

        synchronized Outlook fresh(AreaId area, Function<Forecaster, Outlook> make) {
            CachedOutlook cached = latest.get(area);
            if (cached == null || System.nanoTime() - cached.nanos() > FRESH.toNanos()) {
                cached = new CachedOutlook(make.apply(forecaster), System.nanoTime());
                latest.put(area, cached);
            }
            return cached.outlook();
        }

        synchronized <T> T ask(Function<Forecaster, T> question) {
            return question.apply(forecaster);
        }

        synchronized void forget() {
            latest.clear();
        }
    }

    Forecasts(Railway railway, Areas areas, SightCollector collector) {
        this.areas = areas;
        this.collector = collector;
        this.searching = new CachingForecaster(railway);
        this.plain = new CachingForecaster(railway);
    }

    public Outlook of(AreaId area) {
        return searching.fresh(area, forecaster -> forecaster.outlook(area, collector.around(area)));
    }

    /** An outlook without conflicts or a proposal. */
    public Outlook forecast(AreaId area) {
        return plain.fresh(area, forecaster -> forecaster.forecast(collector.around(area)));
    }

    public Outlook.Proposal tryOut(AreaId area, Trial trial) {
        return searching.ask(forecaster -> forecaster.tryOut(area, collector.around(area), trial));
    }

    /** Gives an area an input that changes its outlook. */
    public Reply decide(AreaId area, Input input, RequestStart start) {
        Reply reply = areas.submit(area, input, start);
        searching.forget();
        plain.forget();
        return reply;
    }

    /**
     * Gives an input to any area. Another server's area gets it as a hand-over, which waits if the area has no
     * controller just now.
     */
    void submitOrHandOver(AreaId own, AreaId to, Input input, RequestStart start) {
        if (!areas.controls(to) || !decidedHere(to, input, start)) {
            areas.handOver(own, to, input, start);
        }
    }

    /** False if the area was too busy, or has just left this server. */
    private boolean decidedHere(AreaId area, Input input, RequestStart start) {
        try {
            decide(area, input, start);
            return true;
        } catch (AreaUnavailable notDone) {
            return false;
        }
    }
}
