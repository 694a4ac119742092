package dc1520.server.graph;

import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.server.core.View;

/**
 * A row of the executed graph. It is shown again whenever it gains a time or is corrected, and the journal keeps the
 * last view of each key.
 *
 * @param visit counts the run's calls at this station from 0, since a train may come back
 * @param estimated whether a time was worked out rather than seen, as during a loss of the link
 * @param withdrawn whether the row turned out to be wrong and no longer counts
 */
public record ExecutedCall(ActualCall call, int visit, Category category, boolean estimated, boolean withdrawn)
        implements View {

    @Override
    public String topic() {
        return "call";
    }

    @Override
    public String key() {
        return call.run() + "@" + call.station() + "#" + visit;
    }
}
