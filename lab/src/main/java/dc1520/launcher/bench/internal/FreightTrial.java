package dc1520.launcher.bench.internal;

import dc1520.field.FieldOptions;
import dc1520.launcher.simulation.Agreement;
import dc1520.launcher.simulation.FreightFigures;
import dc1520.launcher.simulation.SimulatedDay;
import dc1520.launcher.simulation.Summary;
import dc1520.railway.Railway;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.routing.Policy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Runs a line's day with delays under the policy of least delay, with unscheduled freight and without it. The timetable's
 * trains meet the same delays on both days. The counts are totals over the days with freight.
 *
 * @param freightTrains those that reached their end
 * @param passengerDelaySeconds the mean lateness of a passenger or suburban train at its end
 * @param worstDayCostSeconds the most that the freight added to that mean on one day
 * @param findings those of {@code dc simulate}, each with its seed
 */
public record FreightTrial(
        int seeds,
        int freightTrains,
        int trainsUnfinished,
        int deadlocks,
        int safetyViolations,
        int shortTrackWaits,
        int identityQuestions,
        Agreement executedGraph,
        double passengerDelaySeconds,
        double passengerDelayWithoutFreightSeconds,
        double worstDayCostSeconds,
        List<String> findings) {

    private static final int TRAINS_A_DAY = 24;

    private record Day(Summary summary, FreightFigures freight, List<String> findings) {

        double meanDelay() {
            return (double) freight.passengerDelaySeconds() / Math.max(1, freight.passengerTrains());
        }
    }

    public static FreightTrial on(
            Railway railway, LocalDate date, int firstSeed, int seeds, Consumer<String> progress) {
        DayPlan plan = DayPlanner.plan(railway, date);
        List<Day> with = new ArrayList<>();
        List<Day> without = new ArrayList<>();
        for (int i = 0; i < seeds; i++) {
            long seed = (long) firstSeed + i;
            with.add(run(railway, plan, seed, TRAINS_A_DAY));
            without.add(run(railway, plan, seed, 0));
            progress.accept("seed " + seed + ": " + with.get(i).summary() + ", passenger delay without freight "
                    + without.get(i).freight().passengerDelaySeconds());
        }
        return new FreightTrial(
                seeds,
                total(with, day -> day.freight().freightTrains()),
                total(with, day -> day.freight().trainsUnfinished()),
                total(with, day -> day.summary().deadlocks()),
                total(with, day -> day.summary().safetyViolations()),
                total(with, day -> day.freight().shortTrackWaits()),
                total(with, day -> day.freight().identityQuestions()),
                with.stream()
                        .map(day -> day.summary().executedGraph())
                        .reduce(Agreement::plus)
                        .orElseThrow(),
                meanDelay(with),
                meanDelay(without),
                tenths(IntStream.range(0, seeds)
                        .mapToDouble(
                                i -> with.get(i).meanDelay() - without.get(i).meanDelay())
                        .max()
                        .orElseThrow()),
                with.stream().flatMap(day -> day.findings().stream()).toList());
    }

    private static Day run(Railway railway, DayPlan plan, long seed, int freight) {
        SimulatedDay day = SimulatedDay.run(
                railway,
                plan,
                new FieldOptions(seed, false, true),
                Policy.OPTIMISED,
                freight,
                (area, now, input, outputs) -> {});
        return new Day(
                day.summary(),
                Objects.requireNonNull(day.summary().freight()),
                day.findings().stream()
                        .map(finding -> "seed " + seed + ": " + finding)
                        .toList());
    }

    private static int total(List<Day> days, ToIntFunction<Day> count) {
        return days.stream().mapToInt(count).sum();
    }

    private static double meanDelay(List<Day> days) {
        return tenths(days.stream().mapToDouble(Day::meanDelay).average().orElseThrow());
    }

    private static double tenths(double value) {
        return Math.round(10 * value) / 10.0;
    }
}
