package dc1520.launcher.simulation;

/**
 * The figures of a simulated day, as {@code summary.json} gives them.
 *
 * @param deadlocks trains that never finished their run
 * @param weightedDelaySeconds each train's lateness at the end of its run, times the weight of its category
 */
public record Summary(
        int trains,
        int safetyViolations,
        int deadlocks,
        int faultsInjected,
        long weightedDelaySeconds,
        Agreement executedGraph) {}
