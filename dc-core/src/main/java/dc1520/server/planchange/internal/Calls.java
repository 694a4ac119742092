package dc1520.server.planchange.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes altered copies of planned calls, and of runs over them. */
final class Calls {
    private Calls() {}

    static PlannedCall start(StationId station, String track, Instant departure) {
        return new PlannedCall(station, track, Optional.empty(), Optional.of(departure), true);
    }

    static PlannedCall timed(PlannedCall call, Optional<Instant> arrival, Optional<Instant> departure, boolean stop) {
        return new PlannedCall(
                call.station(), call.track(), arrival, departure, stop, call.onward(), call.halts(), call.newNumber());
    }

    static PlannedCall withHalts(PlannedCall call, List<HaltCall> halts) {
        return new PlannedCall(
                call.station(),
                call.track(),
                call.arrival(),
                call.departure(),
                call.stop(),
                call.onward(),
                halts,
                call.newNumber());
    }

    static Instant arrival(PlannedCall call) {
        return call.arrival().orElse(call.time());
    }

    static PlannedRun replacing(PlannedRun run, int index, PlannedCall call) {
        List<PlannedCall> calls = new ArrayList<>(run.calls());
        calls.set(index, call);
        return run.over(List.copyOf(calls));
    }

    /** The run up to a call, where it now ends on this track. */
    static PlannedRun endingAt(PlannedRun run, int index, String track) {
        PlannedCall call = run.calls().get(index);
        PlannedCall end = new PlannedCall(call.station(), track, Optional.of(arrival(call)), Optional.empty(), true);
        return replacing(run.over(run.calls().subList(0, index + 1)), index, end)
                .staying(false);
    }

    /** The run with every time after the arrival at a call moved. */
    static PlannedRun leavingLater(PlannedRun run, int index, Duration by) {
        PlannedCall call = run.calls().get(index);
        PlannedCall left = withHalts(
                timed(call, call.arrival(), call.departure().map(time -> time.plus(by)), call.stop()),
                later(call.halts(), by));
        return later(replacing(run, index, left), index + 1, by);
    }

    /** The run with every time from a call on moved. */
    static PlannedRun later(PlannedRun run, int from, Duration by) {
        List<PlannedCall> calls = new ArrayList<>(run.calls());
        for (int i = from; i < calls.size(); i++) {
            PlannedCall call = calls.get(i);
            PlannedCall moved = timed(
                    call,
                    call.arrival().map(time -> time.plus(by)),
                    call.departure().map(time -> time.plus(by)),
                    call.stop());
            calls.set(i, withHalts(moved, later(call.halts(), by)));
        }
        return run.over(List.copyOf(calls));
    }

    static List<HaltCall> later(List<HaltCall> halts, Duration by) {
        return halts.stream()
                .map(halt -> new HaltCall(
                        halt.halt(), halt.arrival().plus(by), halt.departure().plus(by)))
                .toList();
    }

    /** The line sections from a call to the run's end. */
    static List<DirectedSection> way(PlannedRun run, int from, Line line) {
        return IntStream.range(from, run.calls().size() - 1)
                .mapToObj(index -> run.sectionAfter(index, line).orElseThrow())
                .toList();
    }

    static Instant latest(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
