package dc1520.server.forecast;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RunCall;
import dc1520.server.schedule.Schedule;
import dc1520.server.schedule.Traffic;
import dc1520.server.train.Train;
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

    /** A driver with time in hand aims to be this many seconds early, and takes at most this much longer for it. */
    private static final int EARLY = 40;

    private static final double SLOWEST_WITH_TIME_IN_HAND = 1.5;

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
        } else if (remaining.onTheWay(network.line())) {
            start = Traffic.Start.ON_THE_WAY;
            SectionId head = remaining.advance().get().train().head();
            comingBy = network.linkUnder(head).orElse(network.link(run, remaining.firstCall() - 1));
            since = arrival(
                    run, remaining.firstCall() - 1, remaining.advance().get().train(), traction);
        } else {
            start = Traffic.Start.STANDING;
            since = inputs.times
                    .call(run, remaining.firstCall())
                    .flatMap(ActualCall::arrival)
                    .map(inputs::seconds)
                    .orElse(remaining.firstCall() == 0 ? -traction.leastStand() / 2 : 20);
        }
        return new Traffic.Journey(
                run.category().weight(),
                certainty,
                remaining.direction(network.line()) == Direction.ODD,
                start,
                since,
                comingBy,
                remaining.committed(),
                (int) network.on(run, Math.max(0, remaining.firstCall() - 1), traction)
                        .startLoss(),
                visits.of(remaining, traction),
                forerunners);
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
            int visit = other.visitsTo(start.station())
                    .filter(each -> other.call(each).track().equals(start.track())
                            && other.call(each).time().isBefore(start.time()))
                    .max()
                    .orElse(-1);
            if (visit >= 0) {
                boolean starts = other.firstCall() + visit == 0;
                int atLatest =
                        starts ? Schedule.NEVER : inputs.seconds(start.time().plus(PlannedRun.WAITS_FOR_TRACK));
                found.add(new Traffic.Forerunner(train, visit, starts, atLatest));
            }
        }
        return found;
    }

    /** The usual running time, corrected by the blocks that the train may be in. */
    private int arrival(PlannedRun run, int from, Train train, Traction traction) {
        NumberedNetwork.Span span = network.span(run, from);
        Line line = network.line();
        List<SectionId> blocks = line.lineTrackOf(train.head())
                .filter(track -> track.section().equals(span.track().section()))
                .orElse(span.track())
                .blocksFor(run.sectionAfter(from, line).orElseThrow().direction());
        int block = blocks.indexOf(train.head());
        List<SectionId> ahead = blocks.stream()
                .skip(block + 1L)
                .dropWhile(each -> train.unreported() && !line.reports(each))
                .toList();
        int running = visits.running(run, from, traction);
        Optional<ActualCall> left =
                inputs.times.call(run, from).filter(call -> call.departure().isPresent());
        double loss = left.map(call -> inputs.times.leaving(run, from, call, traction))
                .orElse(0.0);
        double throat = (span.distance() - span.length()) / 2;
        double least = (network.length(ahead) + throat) / span.distance();
        double most =
                (network.length(blocks.subList(Math.max(0, block), blocks.size())) + 2 * throat) / span.distance();
        double byClock =
                left.flatMap(ActualCall::departure).map(inputs::seconds).orElse(0) + loss + running;
        double quickest = Math.max(least * running, Math.min(most * running + (block <= 0 ? loss : 0), byClock));
        PlannedCall next = run.calls().get(from + 1);
        double unhurried = Math.min(
                inputs.seconds(next.arrival().orElse(next.time())) - EARLY, most * running * SLOWEST_WITH_TIME_IN_HAND);
        return Math.max(
                (int) Math.max(quickest, unhurried),
                new HaltTimes(network, inputs, new RunCall(run, from), traction).earliestArrival());
    }
}
