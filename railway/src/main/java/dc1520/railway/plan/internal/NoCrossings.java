package dc1520.railway.plan.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** Finds the opposing trains that cannot cross on single track, because neither may wait at the stations there. */
public final class NoCrossings {

    private static final Comparator<RunCall> FIRST = Comparator.comparing(RunCall::time)
            .thenComparing(call -> call.run().id().text());

    private final NonStopWays ways;
    private final Line line;

    public NoCrossings(RunRoutes routes) {
        this.ways = new NonStopWays(routes);
        this.line = routes.line();
    }

    /**
     * Whether a train that left a call would come to face another on single track, with only stations between them at
     * which neither may wait.
     *
     * @param coming the call that the other train is on its way to
     */
    public boolean cannotCross(RunCall leaving, RunCall coming) {
        for (RunCall own = leaving; oneTrackAfter(own); ) {
            if (own != leaving
                    && own.sectionAfter(line).map(DirectedSection::reversed).equals(coming.sectionBefore(line))) {
                return runsBackWithoutWaiting(coming, own, leaving);
            }
            own = own.next().orElseThrow();
            if (ways.canWaitAt(own)) {
                return false;
            }
        }
        return false;
    }

    /**
     * Whether a train must let an opposing one through the stations ahead first, wherever that one is. It must if neither
     * may wait there, an area at one end cannot see the other end, and the plan has the other first. Both areas find the same.
     *
     * @param theirs the other's call at the next station
     */
    public boolean yieldsUnseen(RunCall leaving, RunCall theirs) {
        RunCall own = leaving.next().orElseThrow();
        Map<String, Integer> orders = new TreeMap<>();
        for (RunCall other = theirs;
                neitherWaits(own, other);
                other = other.previous().orElseThrow()) {
            if (!line.station(own.station()).post()) {
                orders.put(own.station().name(), FIRST.compare(other, own));
            }
            own = own.next().orElseThrow();
        }
        boolean entersNow =
                theirs.next().filter(beside -> neitherWaits(leaving, beside)).isEmpty();
        return entersNow
                && orders.values().stream()
                        .findFirst()
                        .filter(order -> order < 0)
                        .isPresent()
                && !(sees(leaving.station(), own.station()) && sees(own.station(), leaving.station()));
    }

    /** At two opposing calls at one station, with the same single track on each side of it. */
    private boolean neitherWaits(RunCall own, RunCall other) {
        return oneTrackAfter(own)
                && oneTrackAfter(other)
                && own.sectionAfter(line).map(DirectedSection::reversed).equals(other.sectionBefore(line))
                && other.sectionAfter(line).map(DirectedSection::reversed).equals(own.sectionBefore(line))
                && !ways.canWaitAt(own)
                && !ways.canWaitAt(other);
    }

    private boolean sees(StationId from, StationId station) {
        return line.watchers(station).contains(line.station(from).area());
    }

    /** Where only posts lie between two trains, their consists are not the cause. */
    private boolean runsBackWithoutWaiting(RunCall coming, RunCall facing, RunCall leaving) {
        boolean pastStation = false;
        RunCall theirs = coming;
        for (RunCall own = facing; !own.equals(leaving); own = own.previous().orElseThrow()) {
            if (ways.canWaitAt(theirs)
                    || !theirs.sectionAfter(line).map(DirectedSection::reversed).equals(own.sectionBefore(line))) {
                return false;
            }
            pastStation |= !line.station(own.station()).post();
            theirs = theirs.next().orElseThrow();
        }
        return pastStation;
    }

    private boolean oneTrackAfter(RunCall call) {
        return call.sectionAfter(line)
                .filter(way -> way.section().tracks().size() == 1)
                .isPresent();
    }
}
