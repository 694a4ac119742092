package dc1520.field.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.track.Heading;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a train to its plan: where it stops, when it may leave, its number and how fast it needs to run. */
final class JourneyProgress {
    record Saved(int reached, int served, long stoppedAt, boolean left, int halts) {
        static final Saved START = at(0);

        /** For a train that has just come to a call. */
        static Saved at(int call) {
            return new Saved(call, call - 1, NOT_STOPPED, false, 0);
        }
    }

    private static final long NOT_STOPPED = Long.MIN_VALUE;

    /** A driver with time in hand aims to be this many metres short of a station's axis this many seconds early. */
    private static final double AIMS_SHORT = 700;

    private static final double AIMS_EARLY = 75;
    private static final double SLOWEST_PACE = TrainPerformance.fromKmh(30);

    private final RailState rails;
    private final PlannedRun run;
    private final RandomDelays delays;
    private final HaltStops halts;

    /** The last call whose station track, or post, the head has entered. */
    private int reached;

    /** The last call that the train is free to leave. */
    private int served;

    /** Whether the head has been out on the line since it reached that call. */
    private boolean left;

    private long stoppedAt;
    private String number;
    private Optional<DirectedSection> onward;

    JourneyProgress(RailState rails, PlannedRun run, RandomDelays delays, Saved saved) {
        this.rails = rails;
        this.run = run;
        this.delays = delays;
        this.halts = new HaltStops(rails, run, saved.halts());
        this.reached = saved.reached();
        halts.skipTo(reached);
        this.served = saved.served();
        this.stoppedAt = saved.stoppedAt();
        this.left = saved.left();
        this.number = run.numberAfter(reached);
        this.onward = run.sectionAfter(reached, rails.line());
    }

    Saved save() {
        return new Saved(reached, served, stoppedAt, left, halts.done());
    }

    /**
     * Its progress on another plan, at a call of that. A train that is still on its track stays there if it is now to
     * leave at another time, or to end.
     */
    Saved carriedTo(PlannedRun other, int call, boolean onLine, boolean onTrack) {
        PlannedCall was = run.calls().get(reached);
        PlannedCall now = other.calls().get(call);
        boolean sameStay = was.stop() == now.stop() && was.departure().equals(now.departure());
        boolean free = onLine || !onTrack || (freeToLeave() && sameStay);
        boolean comingIn = left && !onLine;
        return new Saved(
                call, free && !comingIn ? call : call - 1, stoppedAt, onLine, onLine ? halts.doneOn(other, call) : 0);
    }

    /** Whether it has stood at its end for long enough to be taken off, and stays there instead. */
    boolean staying() {
        return run.stays() && reached == lastCall() && stoodOut(rails.now().toEpochMilli());
    }

    private boolean stoodOut(long now) {
        return stoppedAt != NOT_STOPPED && now - stoppedAt >= PlannedRun.REMOVED_AFTER.toMillis();
    }

    int reached() {
        return reached;
    }

    /** Whether it has stood for long enough at the call that it is making. */
    boolean freeToLeave() {
        return !left && served >= reached;
    }

    /** Whether the head has been out on the line since it reached its last call. */
    boolean left() {
        return left;
    }

    /** A train takes its new number as it comes into the station where that changes. */
    String number() {
        return number;
    }

    /** The index of the call that the train is making at a station, or will make there next; -1 if there is none. */
    private int callAt(StationId station) {
        for (int i = left ? reached + 1 : reached; i < run.calls().size(); i++) {
            if (run.calls().get(i).station().equals(station)) {
                return i;
            }
        }
        return -1;
    }

    boolean bookedAt(StationId station) {
        int index = callAt(station);
        return index == 0
                || index == lastCall()
                || (index > 0 && run.calls().get(index).stop());
    }

    /** Whether this is the track of its present or next call at that station. */
    boolean plannedOn(SectionId track) {
        int index = callAt(track.station());
        return index >= 0 && run.calls().get(index).track().equals(rails.trackName(track));
    }

    /** The calls that it has yet to come to. */
    List<PlannedCall> callsAhead() {
        return run.calls().subList(reached + 1, run.calls().size());
    }

    /** In a station of several yards it stops on its planned track, or else on the last one before the line. */
    boolean stopsAtEndOf(Heading last, @Nullable Heading next) {
        StationId station = last.section().station();
        if (rails.layout().track(last) == null || rails.sameTrack(last, next)) {
            return false;
        }
        if (!sends(last) && next != null && rails.layout().track(next) != null) {
            return false;
        }
        if (deadEnd(last)) {
            return true;
        }
        if (!bookedAt(station) || callAt(station) <= served) {
            return false;
        }
        Signal signal = next == null ? null : rails.signalBefore(next);
        return signal == null || signal.kind() != Signal.Kind.TRANSFER || plannedOn(last.section());
    }

    /** A train that is led onto a track that none may leave in its direction ends there. */
    private boolean deadEnd(Heading onTrack) {
        return !sends(onTrack) && rails.exitSignal(onTrack).isEmpty();
    }

    private boolean sends(Heading onTrack) {
        StationTrack track = rails.layout().track(onTrack);
        return track != null && track.sends(onTrack.direction());
    }

    /** The head comes onto a track of a station, or into a post. */
    void enters(StationId station) {
        int index = callAt(station);
        if (index > reached) {
            reached = index;
            served = index - 1;
            left = false;
            stoppedAt = NOT_STOPPED;
            number = run.numberAfter(index);
            onward = run.sectionAfter(index, rails.line());
            halts.skipTo(index);
        }
    }

    /** The head comes out onto the line. */
    void leaves() {
        if (!left) {
            left = true;
            served = reached;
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
            return stoodOut(now) && !staying();
        }
        PlannedCall call = run.calls().get(reached);
        if (now >= leavesAt(call.time(), reached == 0 ? 0 : delays.longDwell(run.id(), call.station()))) {
            served = reached;
            stoppedAt = NOT_STOPPED;
        }
        return false;
    }

    double haltOn(Heading on) {
        return halts.into(on, reached);
    }

    /** Counts the dwell of a train that stands on the line, if it is at a halt where it is booked to stop. */
    void standsOnLine(TrainBody body, long now) {
        HaltStops.Stop stop = halts.next();
        if (stop == null || !halts.reachedBy(body, reached)) {
            return;
        }
        if (stoppedAt == NOT_STOPPED) {
            stoppedAt = now;
        }
        if (now
                >= leavesAt(
                        stop.plan().departure(),
                        delays.longDwell(run.id(), stop.plan().halt()))) {
            halts.serve();
            stoppedAt = NOT_STOPPED;
        }
    }

    private long leavesAt(Instant due, long overstay) {
        long dwell = TrainPerformance.of(run.category()).dwell().toMillis();
        return Math.max(due.toEpochMilli(), stoppedAt + dwell) + overstay;
    }

    /** The speed that is enough to be at the next halt or station a little before time. */
    double pace(TrainBody body, long now) {
        if (onward.isEmpty() || (served < reached && run.calls().get(reached).stop())) {
            return Double.POSITIVE_INFINITY;
        }
        PlannedCall next = run.calls().get(reached + 1);
        Instant due = next.arrival().orElse(next.time());
        double metres = toNextStation(body, onward.get());
        HaltStops.Stop halt = halts.next();
        if (halt != null && halt.call() == reached) {
            due = halt.plan().arrival();
            metres -= halt.way().length() - halt.metres();
        }
        double seconds = (due.toEpochMilli() - now) / 1000.0 - AIMS_EARLY;
        return seconds <= 0 ? Double.POSITIVE_INFINITY : Math.max(SLOWEST_PACE, (metres - AIMS_SHORT) / seconds);
    }

    private double toNextStation(TrainBody body, DirectedSection planned) {
        Heading head = body.headPiece();
        LineSection section = rails.layout().lineSection(head);
        if (section != null) {
            return section.length() - rails.layout().fromLastStation(head) - body.intoHeadPiece();
        }
        double fromAxis = body.headOrdinate()
                - rails.line().station(head.section().station()).ordinate();
        return left
                ? Math.abs(fromAxis)
                : planned.length() - (head.direction() == Direction.ODD ? fromAxis : -fromAxis);
    }

    private int lastCall() {
        return run.calls().size() - 1;
    }
}
