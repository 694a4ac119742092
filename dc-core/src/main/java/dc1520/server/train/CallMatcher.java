package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.train.internal.TimedCall;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells which calls of its planned run a movement has made, and which it is at or heading for. */
record CallMatcher(Line line, PlannedRun run) {

    /** The index of the planned call for each of its visits, or -1 for a visit that is not planned. */
    int[] ofVisits(Movement movement) {
        List<StationVisit> visits = movement.visits();
        int[] calls = new int[visits.size()];
        int earlier = movement.milestone()
                .map(milestone -> (int) visits.stream()
                        .takeWhile(visit -> !visit.entered().at().isAfter(milestone.at()))
                        .count())
                .orElse(0);
        int before = first(movement);
        for (int i = earlier - 1; i >= 0; i--) {
            calls[i] = lastBefore(visits.get(i).track().station(), before);
            before = calls[i] < 0 ? before : calls[i];
        }
        int from = first(movement);
        for (int i = earlier; i < calls.length; i++) {
            calls[i] = firstFrom(visits.get(i).track().station(), from);
            from = Math.max(from, calls[i] + 1);
        }
        return calls;
    }

    /** The index of the first call that it has not made. */
    int next(Movement movement) {
        int next = first(movement);
        for (int call : ofVisits(movement)) {
            next = Math.max(next, call + 1);
        }
        return next;
    }

    /** The index of the call that it is at or heading for. */
    Optional<Integer> present(Movement movement) {
        HeldSection head = movement.head();
        int next = next(movement);
        Optional<LineTrack> track = line.lineTrackOf(head.section());
        if (track.isPresent()) {
            return track.get()
                    .finish(head.direction())
                    .map(end -> firstFrom(end.station(), next))
                    .filter(call -> call >= 0);
        }
        boolean left = movement.typedCall().flatMap(TypedCall::departure).isPresent();
        return left
                ? Optional.of(next).filter(call -> call < run.calls().size())
                : Optional.of(firstFrom(head.section().station(), Math.max(0, next - 1)))
                        .filter(call -> call >= 0);
    }

    /** The index of its present or next call at a station, or else of its last there. */
    Optional<Integer> at(Movement movement, StationId station) {
        int ahead = firstFrom(station, Math.max(0, next(movement) - 1));
        return Optional.of(ahead < 0 ? lastBefore(station, run.calls().size()) : ahead)
                .filter(call -> call >= 0);
    }

    /** The last time that it has made at a planned call, seen or typed. */
    Optional<TimedCall> lastTimed(Movement movement) {
        Optional<TimedCall> typed = movement.typedCall()
                .flatMap(last -> last.call()
                        .filter(call -> call < run.calls().size())
                        .map(call -> new TimedCall(
                                call, last.time(), last.departure().isPresent())));
        int[] calls = ofVisits(movement);
        for (int i = calls.length - 1; i >= 0 && typed.isEmpty(); i--) {
            StationVisit visit = movement.visits().get(i);
            Optional<FieldTime> time = visit.departure().or(visit::arrival);
            if (calls[i] >= 0 && time.isPresent()) {
                return Optional.of(new TimedCall(calls[i], time.get().at(), !visit.open()));
            }
        }
        return typed;
    }

    /** The index of the call at a station that is planned nearest to a time. */
    Optional<Integer> nearest(StationId station, Instant time) {
        return IntStream.range(0, run.calls().size())
                .filter(call -> run.calls().get(call).station().equals(station))
                .boxed()
                .min(Comparator.comparing(call ->
                        Duration.between(run.calls().get(call).time(), time).abs()));
    }

    /** The way that the run faces on the plan of a call's station. */
    Direction direction(int call) {
        return run.sectionBefore(call, line)
                .map(way -> line.network().sideEntered(way).entering())
                .orElse(run.startDirection());
    }

    /** The way that the run goes over a section, on its first track where it is not planned there at all. */
    Direction direction(SectionId section, Instant time) {
        Optional<LineTrack> track = line.lineTrackOf(section);
        if (track.isEmpty()) {
            return nearest(section.station(), time).map(this::direction).orElse(run.startDirection());
        }
        return IntStream.range(0, run.calls().size())
                .boxed()
                .sorted(Comparator.comparing(call ->
                        Duration.between(run.calls().get(call).time(), time).abs()))
                .flatMap(call -> run.sectionAfter(call, line).stream())
                .filter(way -> way.section().id().equals(track.get().section()))
                .map(DirectedSection::direction)
                .findFirst()
                .orElse(run.startDirection());
    }

    boolean repeatsAStation() {
        return run.calls().stream().map(PlannedCall::station).distinct().count()
                < run.calls().size();
    }

    boolean changesNumber() {
        return run.calls().stream().anyMatch(call -> call.newNumber().isPresent());
    }

    /** Gives a movement and its visits the numbers that the plan has for them, unless a person has renumbered it. */
    Movement numbered(Movement movement) {
        if (movement.label().renumbered() || !changesNumber()) {
            return movement;
        }
        int[] calls = ofVisits(movement);
        List<StationVisit> visits = new ArrayList<>(movement.visits());
        for (int i = 0; i < calls.length; i++) {
            if (calls[i] >= 0) {
                visits.set(i, visits.get(i).numbered(run.numberAfter(calls[i])));
            }
        }
        return movement.withVisits(visits).labelled(movement.label().numbered(run.numberAfter(next(movement) - 1)));
    }

    private int first(Movement movement) {
        return Math.min(
                movement.milestone().map(Milestone::next).orElse(0), run.calls().size());
    }

    private int firstFrom(StationId station, int from) {
        int call = from;
        while (call < run.calls().size() && !run.calls().get(call).station().equals(station)) {
            call++;
        }
        return call < run.calls().size() ? call : -1;
    }

    private int lastBefore(StationId station, int before) {
        int call = before - 1;
        while (call >= 0 && !run.calls().get(call).station().equals(station)) {
            call--;
        }
        return call;
    }
}
