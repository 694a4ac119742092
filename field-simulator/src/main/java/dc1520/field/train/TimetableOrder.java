package dc1520.field.train;

import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Tells a duty officer whether another train should take a line section first, as the timetable has it. */
record TimetableOrder(Line line, TrafficSituation situation, List<Booking> waiting, Instant now) {
    /** A train waits for one that is expected within this time. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** A train that has not appeared this long after its time is no longer waited for. */
    private static final Duration OVERDUE = Duration.ofMinutes(3);

    boolean anotherFirst(RunCall call) {
        for (RoutedTrain other : situation.trains()) {
            RunCall theirs = other.call().orElse(null);
            if (theirs != null && !theirs.of(call.run().id()) && !other.train().extra() && goesFirst(theirs, call)) {
                return true;
            }
        }
        return waiting.stream()
                .filter(booking -> !booking.extra())
                .map(booking -> new RunCall(booking.run(), 0))
                .anyMatch(start -> start.time().isBefore(call.time())
                        && now.isBefore(start.time().plus(OVERDUE))
                        && !start.station().equals(call.station())
                        && goesFirst(start, call));
    }

    private boolean goesFirst(RunCall present, RunCall call) {
        DirectedSection way = call.sectionAfter(line).orElseThrow();
        Duration late = now.isAfter(present.time()) ? Duration.between(present.time(), now) : Duration.ZERO;
        Instant latest = (now.isAfter(call.time()) ? now : call.time()).plus(PATIENCE);
        for (RunCall start = present; !start.last(); start = start.next().orElseThrow()) {
            if (!start.time().isBefore(call.time()) || start.time().plus(late).isAfter(latest)) {
                return false;
            }
            DirectedSection theirs = start.sectionAfter(line).orElse(null);
            if (way.equals(theirs)) {
                return getsBy(start, start.equals(present), call);
            }
            if (way.reversed().equals(theirs)
                    && RunRoutes.singleTrack(way)
                    && way.section().tracks().size() == 1) {
                return getsBy(start.next().orElseThrow(), false, call);
            }
        }
        return false;
    }

    /** @param here the other run's call at the station where the train waits */
    private boolean getsBy(RunCall here, boolean hasCome, RunCall call) {
        boolean onItsTrack = hasCome
                && situation.trains().stream()
                        .anyMatch(train -> here.of(train.run()) && train.track().isPresent());
        return (onItsTrack || (!line.station(here.station()).post() && situation.hasRoom(here)))
                && situation.getsBy(here.run().id(), call.run().id());
    }
}
