package dc1520.launcher.bench;

import dc1520.field.FieldOptions;
import dc1520.launcher.simulation.SimulatedDay;
import dc1520.launcher.simulation.Summary;
import dc1520.railway.Railway;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.routing.Policy;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Runs one line's day with delays under each routing policy. The delays depend on the seed alone, so every policy meets
 * the same troubles.
 *
 * @param weightedDelaySeconds the mean over the seeds, by policy
 * @param gainPercent how far the optimised policy's delay is below that of the better of the other two
 */
public record PolicyComparison(int seeds, int deadlocks, Map<Policy, Long> weightedDelaySeconds, double gainPercent) {

    public static PolicyComparison on(Railway railway, LocalDate day, int seeds, Consumer<String> progress) {
        DayPlan plan = DayPlanner.plan(railway, day);
        Map<Policy, Long> totals = new EnumMap<>(Policy.class);
        int deadlocks = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            for (Policy policy : Policy.values()) {
                Summary summary = SimulatedDay.run(
                                railway,
                                plan,
                                new FieldOptions(seed, false, true),
                                policy,
                                (area, now, input, outputs) -> {})
                        .summary();
                totals.merge(policy, summary.weightedDelaySeconds(), Long::sum);
                deadlocks += summary.deadlocks();
                progress.accept("seed " + seed + ", " + policy + ": " + summary.weightedDelaySeconds() + " s");
            }
        }
        totals.replaceAll((policy, total) -> total / seeds);
        double rival = Math.min(totals.getOrDefault(Policy.TIMETABLE, 0L), totals.getOrDefault(Policy.FIRST_COME, 0L));
        double gain = rival == 0 ? 0 : 1 - totals.getOrDefault(Policy.OPTIMISED, 0L) / rival;
        return new PolicyComparison(seeds, deadlocks, totals, Math.round(1000 * gain) / 10.0);
    }
}
