package dc1520.server.forecast;

import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.TrackLimits;
import java.util.List;
import java.util.Optional;

/**
 * A call that a train has yet to make or to leave. Times are seconds from now.
 *
 * @param facing its direction on the station's plan as it comes in
 * @param berths those that it may take, the planned one first
 * @param routed whether it is on its track, or has its route onto it
 * @param due its planned arrival
 * @param booked the time before which it does not leave, by the timetable or by the word of a neighbouring area
 * @param heldUntil the end of a dispatcher's hold
 * @param dwell its least standing time, or 0 where it may pass
 * @param outside why it must not be held at the entry signal
 * @param leg its run to the next station
 */
record Visit(
        RunCall call,
        Direction facing,
        List<Berth> berths,
        boolean routed,
        int due,
        int booked,
        int heldUntil,
        int dwell,
        Optional<TrackLimits.Bar> outside,
        Optional<Leg> leg) {

    /** Drivers with time in hand slow down so as to be no earlier than this. */
    private static final int EARLY = 25;

    StationId station() {
        return call.station();
    }

    Berth usual() {
        return berths.get(0);
    }

    boolean post() {
        return usual().way().standing().isEmpty();
    }

    boolean ends() {
        return leg.isEmpty();
    }

    int notBefore() {
        return Math.max(booked, heldUntil);
    }

    int earliestArrival() {
        return due - EARLY;
    }

    /** Whether it has no track here on which it may wait. */
    boolean runsThrough() {
        for (Berth berth : berths) {
            if (!berth.runsThrough()) {
                return false;
            }
        }
        return true;
    }

    /** Whether it may be stopped neither outside nor within, so that it must have its way on before it sets out for here. */
    boolean passedUnchecked() {
        return outside.isPresent() && !ends() && (post() || runsThrough());
    }

    /** Its tracks, as a mask. */
    long tracks() {
        long mask = 0;
        for (Berth berth : berths) {
            mask |= berth.way().bit();
        }
        return mask;
    }
}
