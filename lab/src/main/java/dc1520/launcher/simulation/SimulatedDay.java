package dc1520.launcher.simulation;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.fault.InjectedFault;
import dc1520.field.safety.SafetyMonitor;
import dc1520.field.safety.Violation;
import dc1520.launcher.simulation.internal.FreightPlanner;
import dc1520.launcher.simulation.internal.FreightTrain;
import dc1520.railway.Railway;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.routing.Policy;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One service day run to its end in virtual time.
 *
 * @param truth the simulator's own record
 * @param executed the cores' record, from indications and typed times
 * @param findings a sentence for each train that never finished and each breach of safety
 */
public record SimulatedDay(
        DayPlan plan, List<ActualCall> truth, List<ExecutedCall> executed, Summary summary, List<String> findings) {

    private static final Duration LEAD_IN = Duration.ofMinutes(10);
    private static final Duration STRIDE = Duration.ofMinutes(5);

    /** After the plan's last time, trains that have all stood still this long are taken to be locked for good. */
    private static final Duration STANDSTILL = Duration.ofHours(2);

    private static final Duration LONGEST_OVERRUN = Duration.ofHours(24);

    public static SimulatedDay run(
            Railway railway, DayPlan plan, FieldOptions options, Policy policy, Simulation.Observer observer) {
        return run(railway, plan, options, policy, 0, observer);
    }

    /** @param freight how many trains the yards add */
    public static SimulatedDay run(
            Railway railway,
            DayPlan plan,
            FieldOptions options,
            Policy policy,
            int freight,
            Simulation.Observer observer) {
        List<FreightTrain> added = FreightPlanner.plan(railway, plan, freight, options.seed());
        Instant midnight = plan.day().atStartOfDay(railway.line().timeZone()).toInstant();
        Instant start = times(plan)
                .filter(midnight::isAfter)
                .min(Instant::compareTo)
                .orElse(midnight)
                .minus(LEAD_IN);
        Instant end = Stream.concat(times(plan), added.stream().map(FreightTrain::leaves))
                .max(Instant::compareTo)
                .orElse(start);
        Field field = Field.create(railway, start, options);
        SafetyMonitor monitor = SafetyMonitor.watch(field);
        FreightAudit audit = new FreightAudit(field, freight, added);
        Map<String, ExecutedCall> graph = new LinkedHashMap<>();
        Simulation simulation = new Simulation(railway, field, (area, now, input, outputs) -> {
            observer.accepted(area, now, input, outputs);
            audit.hear(input, outputs);
            for (Output output : outputs) {
                if (output instanceof Output.Show show && show.view() instanceof ExecutedCall row) {
                    graph.put(row.key(), row);
                }
            }
        });
        simulation.feedAll(new Policy.Choose(policy, Person.AUTOMATIC));
        simulation.load(plan);
        simulation.expect(added);
        simulation.runUntil(end);
        while (stillMoving(field) && field.now().isBefore(end.plus(LONGEST_OVERRUN))) {
            simulation.runUntil(field.now().plus(STRIDE));
        }
        simulation.runUntil(field.now().plus(STRIDE));
        SimulatedDay day = of(
                plan,
                field,
                monitor,
                graph.values().stream().filter(row -> !row.withdrawn()).toList());
        return audit.completing(day, simulation.identityQuestions());
    }

    /**
     * The weighted delay that a day's injected faults and delays cause by themselves, with each train alone on the
     * line.
     */
    public static long weightedDelayAlone(Railway railway, DayPlan plan, FieldOptions options) {
        long total = 0;
        for (PlannedRun run : plan.runs()) {
            DayPlan own = new DayPlan(plan.day(), List.of(run));
            Field field = Field.create(railway, run.first().time().minus(STRIDE), options);
            Simulation simulation = new Simulation(railway, field, (area, now, input, outputs) -> {});
            simulation.load(own);
            while (stillMoving(field) && field.now().isBefore(run.last().time().plus(LONGEST_OVERRUN))) {
                simulation.runUntil(field.now().plus(STRIDE));
            }
            total += weightedDelay(own, field.truth(), field.now());
        }
        return total;
    }

    private static SimulatedDay of(DayPlan plan, Field field, SafetyMonitor monitor, List<ExecutedCall> executed) {
        List<String> breaches =
                monitor.violations().stream().map(Violation::toString).toList();
        List<String> stuck = field.unfinished().stream()
                .map(train ->
                        "train " + train.number() + (train.placed() ? " never got on from " : " never started at ")
                                + train.where().key())
                .toList();
        List<ActualCall> truth = field.truth();
        List<InjectedFault> outages = field.outages();
        Summary summary = new Summary(
                plan.runs().size(),
                breaches.size(),
                stuck.size(),
                field.faults().size(),
                weightedDelay(plan, truth, field.now()),
                Agreement.between(truth, executed, call -> outages.stream().anyMatch(outage -> hides(outage, call))));
        return new SimulatedDay(
                plan,
                truth,
                executed,
                summary,
                Stream.concat(breaches.stream(), stuck.stream()).toList());
    }

    private static Stream<Instant> times(DayPlan plan) {
        return plan.runs().stream().flatMap(run -> run.calls().stream()).map(PlannedCall::time);
    }

    private static boolean stillMoving(Field field) {
        return field.unfinished().stream().anyMatch(train -> train.stoodStill().compareTo(STANDSTILL) < 0);
    }

    private static boolean hides(InjectedFault outage, ActualCall call) {
        return outage.object().station().equals(call.station())
                && Stream.concat(call.arrival().stream(), call.departure().stream())
                        .anyMatch(time -> !time.isBefore(outage.from())
                                && !time.isAfter(outage.until().orElse(Instant.MAX)));
    }

    private static long weightedDelay(DayPlan plan, List<ActualCall> truth, Instant end) {
        Arrivals arrivals = new Arrivals(truth);
        return plan.runs().stream()
                .mapToLong(run -> run.category().weight() * arrivals.secondsLate(run, end))
                .sum();
    }
}
