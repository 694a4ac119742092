package dc1520.launcher.simulation;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a simulated day, as {@code summary.json} gives them.
 *
 * @param trains those of the timetable
 * @param deadlocks trains that never finished their run
 * @param weightedDelaySeconds each train's lateness at the end of its run, times the weight of its category
 */
public record Summary(
        int trains,
        int safetyViolations,
        int deadlocks,
        int faultsInjected,
        long weightedDelaySeconds,
        Agreement executedGraph,
        @JsonUnwrapped @Nullable FreightFigures freight) {

    /** Without the figures of unscheduled freight. */
    public Summary(
            int trains,
            int safetyViolations,
            int deadlocks,
            int faultsInjected,
            long weightedDelaySeconds,
            Agreement executedGraph) {
        this(trains, safetyViolations, deadlocks, faultsInjected, weightedDelaySeconds, executedGraph, null);
    }
}
