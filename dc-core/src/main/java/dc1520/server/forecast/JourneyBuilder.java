package dc1520.server.forecast;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.routing.Advance;
import dc1520.server.routing.Ways;
import dc1520.server.schedule.Schedule;
import dc1520.server.schedule.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Turns what is left of each run into the scheduler's journey: where the train is now, and how sure it is to come as
 * planned.
 */
final class JourneyBuilder {
    /** A run that is overdue is expected in as long again, and in no fewer seconds than this. */
    private static final int OVERDUE = 600;
    /** A run that should have been ready this many seconds ago is overdue. */
    private static final int GRACE = 30;
    /**
     * How far the delay of a run that has not started counts. A running train should not be held for one that may start
     * late, and even less for one that is overdue.
     */
    private static final double DUE_COUNTS = 0.6;

    private static final double OVERDUE_COUNTS = 0.05;

    private final NumberedNetwork network;
    private final ForecastInputs inputs;
    private final VisitBuilder visits;

    JourneyBuilder(NumberedNetwork network, ForecastInputs inputs, VisitBuilder visits) {
        this.network = network;
        this.inputs = inputs;
        this.visits = visits;
    }

    Traffic.Journey of(RemainingRun remaining) {
        PlannedRun run = remaining.run();
        Traction traction = inputs.times.traction(run);
        Traffic.Start start = Traffic.Start.NOT_YET_THERE;
        List<Traffic.Forerunner> forerunners = List.of();
        double certainty = 1;
        int comingBy = -1;
        int since;
        if (remaining.advance().isEmpty()) {
            forerunners = forerunners(run);
            since = ready(run);
            certainty = doubtful(remaining) ? OVERDUE_COUNTS : DUE_COUNTS;
            since = overdue(run, forerunners) ? Math.max(OVERDUE, -since) : since;
        } else if (onTheWay(remaining.advance().get())) {
            start = Traffic.Start.ON_THE_WAY;
            comingBy = network.link(run, remaining.firstCall() - 1);
            since = arrival(
                    run,
                    remaining.firstCall() - 1,
                    remaining.advance().get().train().head(),
                    traction);
        } else {
            start = Traffic.Start.STANDING;
            since = inputs.times
                    .call(run.id(), remaining.call(0).station())
                    .flatMap(ActualCall::arrival)
                    .map(inputs::seconds)
                    .orElse(remaining.firstCall() == 0 ? -traction.leastStand() / 2 : 20);
        }
        return new Traffic.Journey(
                run.category().weight(),
                certainty,
                run.startDirection() == Direction.ODD,
                start,
                since,
                comingBy,
                remaining
                        .advance()
                        .map(advance -> Math.max(0, Ways.indexOf(run, advance.routedTo()) - remaining.firstCall()))
                        .orElse(0),
                (int) network.on(run, Math.max(0, remaining.firstCall() - 1), traction)
                        .startLoss(),
                visits.of(remaining, traction),
                forerunners);
    }

    private boolean onTheWay(Advance advance) {
        return advance.leaving()
                || network.line().lineTrackOf(advance.train().head()).isPresent();
    }

    private int ready(PlannedRun run) {
        return inputs.seconds(run.first().time().minus(PlannedRun.READY_BEFORE));
    }

    /** Whether a run is missing although no other train explains it. */
    private boolean overdue(PlannedRun run, List<Traffic.Forerunner> forerunners) {
        return ready(run) < -GRACE && forerunners.stream().allMatch(before -> before.atLatest() < -GRACE);
    }

    /** Whether a run is overdue, or waits for its track behind one that is. */
    private boolean doubtful(RemainingRun remaining) {
        List<Traffic.Forerunner> forerunners = forerunners(remaining.run());
        return overdue(remaining.run(), forerunners)
                || forerunners.stream()
                        .filter(Traffic.Forerunner::starts)
                        .map(before -> inputs.remainingRuns.get(before.train()))
                        .filter(other -> other.advance().isEmpty())
                        .anyMatch(other -> overdue(other.run(), forerunners(other.run())));
    }

    /** The trains that the plan has on a run's first track before it, and that have yet to clear that track. */
    private List<Traffic.Forerunner> forerunners(PlannedRun run) {
        PlannedCall start = run.first();
        List<Traffic.Forerunner> found = new ArrayList<>();
        for (int train = 0; train < inputs.remainingRuns.size(); train++) {
            RemainingRun other = inputs.remainingRuns.get(train);
            int visit = Ways.indexOf(other.run(), start.station()) - other.firstCall();
            if (visit >= 0
                    && other.call(visit).track().equals(start.track())
                    && other.call(visit).time().isBefore(start.time())) {
                boolean starts = other.firstCall() + visit == 0;
                int atLatest =
                        starts ? Schedule.NEVER : inputs.seconds(start.time().plus(PlannedRun.WAITS_FOR_TRACK));
                found.add(new Traffic.Forerunner(train, visit, starts, atLatest));
            }
        }
        return found;
    }

    /** The usual running time, corrected by the block that the train is seen in. */
    private int arrival(PlannedRun run, int from, SectionId head, Traction traction) {
        NumberedNetwork.Span span = network.span(run, from);
        List<SectionId> blocks = span.track().blocksFor(run.startDirection());
        int block = blocks.indexOf(head);
        int running = visits.running(run, from, traction);
        Optional<ActualCall> left = inputs.times
                .call(run.id(), run.calls().get(from).station())
                .filter(call -> call.departure().isPresent());
        double loss = left.map(call -> inputs.times.leaving(run, from, call, traction))
                .orElse(0.0);
        double throat = (span.distance() - span.length()) / 2;
        double least = (network.length(blocks.subList(block + 1, blocks.size())) + throat) / span.distance();
        double most =
                (network.length(blocks.subList(Math.max(0, block), blocks.size())) + 2 * throat) / span.distance();
        double byClock =
                left.flatMap(ActualCall::departure).map(inputs::seconds).orElse(0) + loss + running;
        return (int) Math.max(least * running, Math.min(most * running + (block <= 0 ? loss : 0), byClock));
    }
}
