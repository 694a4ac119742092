package dc1520.field.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.track.Heading;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps a train to its plan: where it stops, when it may leave and how fast it needs to run. */
final class JourneyProgress {
    record Saved(int reached, int served, long stoppedAt) {
        static final Saved START = new Saved(0, -1, NOT_STOPPED);
    }

    private static final long NOT_STOPPED = Long.MIN_VALUE;

    /** A driver with time in hand aims to be this many metres short of a station's axis this many seconds early. */
    private static final double AIMS_SHORT = 700;

    private static final double AIMS_EARLY = 75;
    private static final double SLOWEST_PACE = TrainPerformance.fromKmh(30);

    private final RailState rails;
    private final PlannedRun run;
    private final RandomDelays delays;
    private final Map<StationId, Integer> callIndex = new HashMap<>();

    /** The last call whose station track the head has entered. */
    private int reached;

    /** The last call that the train is free to leave. */
    private int served;

    private long stoppedAt;

    JourneyProgress(RailState rails, PlannedRun run, RandomDelays delays, Saved saved) {
        this.rails = rails;
        this.run = run;
        this.delays = delays;
        this.reached = saved.reached();
        this.served = saved.served();
        this.stoppedAt = saved.stoppedAt();
        for (int i = 0; i < run.calls().size(); i++) {
            callIndex.put(run.calls().get(i).station(), i);
        }
    }

    Saved save() {
        return new Saved(reached, served, stoppedAt);
    }

    boolean bookedAt(StationId station) {
        Integer index = callIndex.get(station);
        return index != null
                && (index == 0 || index == lastCall() || run.calls().get(index).stop());
    }

    /** Whether the train has yet to come onto a track of this station. */
    boolean yetToReach(StationId station) {
        return callIndex.getOrDefault(station, -1) > reached;
    }

    /** In a station of several yards it stops on its planned track, or else on the last one before the line. */
    boolean stopsAtEndOf(Heading last, @Nullable Heading next) {
        StationId station = last.section().station();
        if (rails.section(last).kind() != Section.Kind.TRACK) {
            return false;
        }
        if (deadEnd(last)) {
            return true;
        }
        if (!bookedAt(station) || callIndex.getOrDefault(station, -1) <= served) {
            return false;
        }
        Signal signal = next == null ? null : rails.signalBefore(next);
        return signal == null
                || signal.kind() != Signal.Kind.TRANSFER
                || run.callAt(station).orElseThrow().track().equals(rails.trackName(last.section()));
    }

    /** A train that is led onto a track that none may leave in its direction ends there. */
    private boolean deadEnd(Heading onTrack) {
        return rails.line()
                .stationTrack(onTrack.section())
                .filter(track -> track.sends(onTrack.direction()))
                .isEmpty();
    }

    void enters(SectionId track) {
        int index = callIndex.getOrDefault(track.station(), -1);
        if (index > reached) {
            reached = index;
            served = index - 1;
            stoppedAt = NOT_STOPPED;
        }
    }

    /** Counts the dwell of a train that stands on a station track, and tells whether its journey is over. */
    boolean standsOn(Heading track, long now) {
        boolean deadEnd = deadEnd(track);
        boolean booked = bookedAt(track.section().station()) && served < reached;
        if (!booked && !deadEnd) {
            return false;
        }
        if (stoppedAt == NOT_STOPPED) {
            stoppedAt = now;
        }
        if (reached == lastCall() || deadEnd) {
            return now - stoppedAt >= PlannedRun.REMOVED_AFTER.toMillis();
        }
        if (now >= leavesAt(run.calls().get(reached))) {
            served = reached;
            stoppedAt = NOT_STOPPED;
        }
        return false;
    }

    private long leavesAt(PlannedCall call) {
        long due = call.time().toEpochMilli();
        long dwell = TrainPerformance.of(run.category()).dwell().toMillis();
        long overstay = reached == 0 ? 0 : delays.longDwell(run.id(), call.station());
        return Math.max(due, stoppedAt + dwell) + overstay;
    }

    /** The speed that is enough to be at the next station a little before time. */
    double pace(TrainBody body, long now) {
        if (reached == lastCall()
                || (served < reached && run.calls().get(reached).stop())) {
            return Double.POSITIVE_INFINITY;
        }
        PlannedCall next = run.calls().get(reached + 1);
        double seconds = (next.arrival().orElse(next.time()).toEpochMilli() - now) / 1000.0 - AIMS_EARLY;
        double metres = Math.abs(rails.line().station(next.station()).ordinate() - body.headOrdinate());
        return seconds <= 0 ? Double.POSITIVE_INFINITY : Math.max(SLOWEST_PACE, (metres - AIMS_SHORT) / seconds);
    }

    private int lastCall() {
        return run.calls().size() - 1;
    }
}
