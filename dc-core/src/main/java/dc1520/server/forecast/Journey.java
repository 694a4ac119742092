package dc1520.server.forecast;

import dc1520.railway.plan.RunId;
import java.util.List;
import java.util.Optional;

/**
 * What is left of a run.
 *
 * @param certainty how far its delay counts: 1 for a train on the line, less for one that may not come as planned
 * @param since when it will appear, will arrive or did arrive at its first visit, in seconds from now
 * @param coming the leg that it is on
 * @param covered the share of that leg that lies behind the block that its head is in
 * @param committedLegs how many of its next legs it has routes onto
 */
record Journey(
        RemainingRun remaining,
        Traction traction,
        double certainty,
        Start start,
        int since,
        Optional<Leg> coming,
        double covered,
        int committedLegs,
        List<Visit> visits) {

    /** Where a train is now, in relation to its first visit. */
    enum Start {
        NOT_STARTED,
        /** It comes from an area that is not seen. */
        BEYOND_SIGHT,
        ON_THE_WAY,
        STANDING
    }

    RunId id() {
        return remaining.run().id();
    }

    int weight() {
        return remaining.run().category().weight();
    }

    /** Whether it should have started, or waits behind one that should, so that nobody knows when it will. */
    boolean overdue() {
        return certainty <= JourneyBuilder.OVERDUE_COUNTS;
    }

    Visit visit(int index) {
        return visits.get(index);
    }

    /** The part of its leg that a train on the line is in. */
    int part() {
        return (int) (covered * coming.map(Leg::parts).orElse(0));
    }

    /** The leg that leaves a visit; at -1, the one that it is on. */
    Optional<Leg> legAfter(int visit) {
        return visit < 0 ? coming : visits.get(visit).leg();
    }

    /** Whether it has left a visit, or has its route out of it. */
    boolean committed(int visit) {
        return visit < committedLegs;
    }

    /** The last visit whose leg a train takes together with that of this one, since it may not be stopped in between. */
    int lastTakenWith(int visit) {
        int last = visit;
        while (last + 1 < visits.size() && visits.get(last + 1).passedUnchecked()) {
            last++;
        }
        return last;
    }

    /** The visit that is one of its run's calls. It is negative for a call that it has left. */
    int visitAt(int call) {
        return call - remaining.firstCall();
    }
}
