package dc1520.field.train;

import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Network;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.track.Heading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's stops at halts, in order, and which of them comes next. */
final class HaltStops {
    /**
     * @param call the index of the call before it
     * @param firstCall it is ahead only from this call on, as the run may come along its section earlier
     * @param metres from the axis of the station before it to where the head stops
     */
    record Stop(HaltCall plan, DirectedSection way, int call, int firstCall, double metres) {}

    /** A head that stands this close before the mark is at the platform. */
    private static final double AT_PLATFORM = 2.5 * LookAhead.STOPS_SHORT;

    private final TrackLayout layout;
    private final List<Stop> stops = new ArrayList<>();
    private int done;

    /** @param done how many the train has served or missed */
    HaltStops(RailState rails, PlannedRun run, int done) {
        this.layout = rails.layout();
        this.done = done;
        Network network = rails.line().network();
        Map<DirectedSection, Integer> lastUse = new HashMap<>();
        for (int i = 0; i < run.calls().size(); i++) {
            DirectedSection way = run.sectionAfter(i, rails.line()).orElse(null);
            if (way == null) {
                continue;
            }
            for (HaltCall plan : run.calls().get(i).halts()) {
                double metres = way.distanceTo(network.halt(plan.halt()).orElseThrow());
                stops.add(new Stop(plan, way, i, lastUse.getOrDefault(way, -1) + 1, metres));
            }
            lastUse.put(way, i);
        }
    }

    int done() {
        return done;
    }

    /** How many stops of another plan lie behind a train that is out on the line after a call of that. */
    int doneOn(PlannedRun other, int call) {
        List<StationId> ahead =
                stops.stream().skip(done).map(stop -> stop.plan().halt()).toList();
        int before = other.calls().stream()
                .limit(call)
                .mapToInt(each -> each.halts().size())
                .sum();
        return before
                + (int) other.calls().get(call).halts().stream()
                        .takeWhile(stop -> !ahead.contains(stop.halt()))
                        .count();
    }

    @Nullable
    Stop next() {
        return done < stops.size() ? stops.get(done) : null;
    }

    void serve() {
        done++;
    }

    /** Gives up the stops that a train has missed by coming to this call another way. */
    void skipTo(int call) {
        while (done < stops.size() && stops.get(done).call() < call) {
            done++;
        }
    }

    /** How far into a piece the next stop is: negative if it lies before, and infinite if beyond or elsewhere. */
    double into(Heading on, int reached) {
        double metres = fromStartOf(on, reached);
        return metres <= on.piece().length() ? metres : Double.POSITIVE_INFINITY;
    }

    /** Whether a train stands at its next stop, or has overrun it. */
    boolean reachedBy(TrainBody body, int reached) {
        return fromStartOf(body.headPiece(), reached) - body.intoHeadPiece() < AT_PLATFORM;
    }

    private double fromStartOf(Heading on, int reached) {
        Stop stop = next();
        if (stop == null
                || reached < stop.firstCall()
                || on.direction() != stop.way().direction()
                || !stop.way().section().equals(layout.lineSection(on))) {
            return Double.POSITIVE_INFINITY;
        }
        return stop.metres() - layout.fromLastStation(on);
    }
}
