package dc1520.launcher.bench;

import dc1520.field.FieldOptions;
import dc1520.launcher.simulation.Agreement;
import dc1520.launcher.simulation.SimulatedDay;
import dc1520.launcher.simulation.Summary;
import dc1520.railway.Railway;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.routing.Policy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Simulates one line's day with faults for several seeds, and sums the figures. Each day is what {@code dc simulate
 * --faults} runs.
 */
public record FaultTrial(int seeds, int faultsInjected, int safetyViolations, int deadlocks, Agreement executedGraph) {

    public static FaultTrial on(Railway railway, LocalDate day, int seeds, Consumer<String> progress) {
        DayPlan plan = DayPlanner.plan(railway, day);
        List<Summary> days = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            SimulatedDay simulated = SimulatedDay.run(
                    railway,
                    plan,
                    new FieldOptions(seed, true, false),
                    Policy.TIMETABLE,
                    (area, now, input, outputs) -> {});
            progress.accept("seed " + seed + ": " + simulated.summary().executedGraph());
            simulated.findings().forEach(progress);
            days.add(simulated.summary());
        }
        return new FaultTrial(
                seeds,
                days.stream().mapToInt(Summary::faultsInjected).sum(),
                days.stream().mapToInt(Summary::safetyViolations).sum(),
                days.stream().mapToInt(Summary::deadlocks).sum(),
                days.stream().map(Summary::executedGraph).reduce(new Agreement(0, 0, 0, 0, 0), Agreement::plus));
    }
}
