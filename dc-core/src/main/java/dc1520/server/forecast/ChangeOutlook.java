package dc1520.server.forecast;

import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.RunId;
import java.util.List;

/**
 * What a change of plan would do to the next hours.
 *
 * @param path the calls of the way that it lays, as timed; none if it lays no way, or that lies beyond the forecast
 * @param forecast the runs whose times it changes, its own included
 * @param costs the other trains that it makes later or earlier, the worst first
 */
public record ChangeOutlook(List<PlannedCall> path, List<Outlook.Forecast> forecast, List<Cost> costs) {
    /** @param seconds more delay at the train's end; negative where it gains */
    public record Cost(RunId run, String number, Category category, long seconds) {}
}
