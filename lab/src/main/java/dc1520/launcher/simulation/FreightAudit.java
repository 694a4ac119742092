package dc1520.launcher.simulation;

import dc1520.field.Field;
import dc1520.launcher.simulation.internal.DriverNotices;
import dc1520.launcher.simulation.internal.FreightTrain;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.planchange.internal.RevisedRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows a day's unscheduled freight trains, and adds their figures and findings to the day's. */
final class FreightAudit {

    private final Field field;
    private final int wanted;
    private final List<FreightTrain> drawn;
    private final ShortTrackWaits waits;
    private final Map<RunId, PlannedRun> accepted = new HashMap<>();
    private final List<String> refusals = new ArrayList<>();

    FreightAudit(Field field, int wanted, List<FreightTrain> drawn) {
        this.field = field;
        this.wanted = wanted;
        this.drawn = drawn;
        this.waits = new ShortTrackWaits(field);
    }

    void hear(Input input, List<Output> outputs) {
        for (Output output : outputs) {
            if (output instanceof Output.Show show
                    && show.view() instanceof RevisedRun run
                    && DriverNotices.fromYards(run)) {
                accepted.put(run.run(), run.plan());
            } else if (output instanceof Output.Refusal refusal && input instanceof TrainMessage) {
                refusals.add("an announcement was refused: " + refusal.reason());
            }
        }
    }

    SimulatedDay completing(SimulatedDay day, int identityQuestions) {
        Arrivals arrivals = new Arrivals(day.truth());
        List<PlannedRun> passenger = day.plan().runs().stream()
                .filter(run -> run.category().carriesPassengers())
                .toList();
        Summary usual = day.summary();
        FreightFigures figures = new FreightFigures(
                (int) accepted.values().stream()
                        .filter(run -> arrivals.atEnd(run).isPresent())
                        .count(),
                usual.deadlocks() + wanted - accepted.size(),
                identityQuestions,
                waits.findings().size(),
                passenger.size(),
                passenger.stream()
                        .mapToLong(run -> arrivals.secondsLate(run, field.now()))
                        .sum());
        List<String> findings = new ArrayList<>(day.findings());
        if (drawn.size() < wanted) {
            findings.add("the line has no way for " + (wanted - drawn.size()) + " of the freight trains");
        }
        findings.addAll(refusals);
        // A timetable may book a stop on too short a track, which is no fault of a day without freight.
        findings.addAll(wanted > 0 ? waits.findings() : List.of());
        Summary summary = new Summary(
                usual.trains(),
                usual.safetyViolations(),
                usual.deadlocks(),
                usual.faultsInjected(),
                usual.weightedDelaySeconds(),
                usual.executedGraph(),
                figures);
        return new SimulatedDay(day.plan(), day.truth(), day.executed(), summary, List.copyOf(findings));
    }
}
