package dc1520.server.forecast;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Policy;
import dc1520.server.schedule.Precedence;
import dc1520.server.schedule.Schedule;
import dc1520.server.schedule.Traffic;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Converts between the sequences of trains that routing keeps and the precedences that the scheduler takes. */
final class TrainSequencing {
    /** Under the timetable policy a train waits for an earlier one that is expected within this many seconds. */
    private static final int PATIENCE = 600;

    /** Trains further apart than this keep their order without being told to. */
    private static final int APART = 2700;

    private final SchedulingProblem problem;
    private final Schedule unhindered;

    /** A train's first turn on a link. */
    private record Turn(int train, RunId run, Instant planned, int earliest) {}

    TrainSequencing(SchedulingProblem problem, Schedule unhindered) {
        this.problem = problem;
        this.unhindered = unhindered;
    }

    /** The precedences that automatic routing would keep if nothing more were decided. */
    List<Precedence> inForce(Function<StationId, Policy> policy) {
        List<Precedence> precedences = new ArrayList<>();
        for (int link = 0; link < problem.network().spans().size(); link++) {
            NumberedNetwork.Span span = problem.network().spans().get(link);
            List<RunId> decided = problem.decisions().sequence(span.low(), span.high());
            List<Turn> turns = turns(link);
            for (Turn one : turns) {
                for (Turn other : turns) {
                    if (one != other
                            && one.earliest() > other.earliest() - APART
                            && before(one, other, decided, policy.apply(span.low()))) {
                        precedences.add(new Precedence(link, one.train(), other.train()));
                    }
                }
            }
        }
        return precedences;
    }

    /** A schedule's order of trains in each line section that touches the given stations. */
    List<Decisions.Sequence> sequences(Schedule schedule, Predicate<StationId> concerned) {
        Map<List<StationId>, List<RunId>> bySection = new LinkedHashMap<>();
        for (int link = 0; link < problem.network().spans().size(); link++) {
            NumberedNetwork.Span span = problem.network().spans().get(link);
            if (concerned.test(span.low()) || concerned.test(span.high())) {
                List<StationId> reversed = List.of(span.high(), span.low());
                List<RunId> runs = bySection.computeIfAbsent(
                        bySection.containsKey(reversed) ? reversed : List.of(span.low(), span.high()),
                        ends -> new ArrayList<>());
                schedule.order(link)
                        .forEach(train -> runs.add(
                                problem.remainingRuns().get(train).run().id()));
            }
        }
        return bySection.entrySet().stream()
                .map(section -> new Decisions.Sequence(
                        section.getKey().get(0), section.getKey().get(1), section.getValue()))
                .toList();
    }

    private static boolean before(Turn one, Turn other, List<RunId> decided, Policy policy) {
        if (decided.contains(one.run()) && decided.contains(other.run())) {
            return decided.indexOf(one.run()) < decided.indexOf(other.run());
        }
        return policy == Policy.TIMETABLE
                && one.planned().isBefore(other.planned())
                && one.earliest() < other.earliest() + PATIENCE;
    }

    private List<Turn> turns(int link) {
        List<Turn> turns = new ArrayList<>();
        for (int train = 0; train < problem.remainingRuns().size(); train++) {
            List<Traffic.Visit> visits = problem.traffic().journeys().get(train).visits();
            RemainingRun remaining = problem.remainingRuns().get(train);
            for (int visit = 0; visit < visits.size(); visit++) {
                if (visits.get(visit).link() == link) {
                    turns.add(new Turn(
                            train,
                            remaining.run().id(),
                            remaining.call(visit).time(),
                            unhindered.departure(train, visit)));
                    break;
                }
            }
        }
        return turns;
    }
}
