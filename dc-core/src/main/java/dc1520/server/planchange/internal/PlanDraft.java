package dc1520.server.planchange.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a change would make of the plan. Nothing has changed yet.
 *
 * @param station where it takes effect
 * @param runs the runs that it alters or makes. If it lays a new way, that is the last one's.
 * @param firstLaid the first call of that way, whose times the forecast may give
 * @param warnings what its author should know, such as what had to be assumed
 */
public record PlanDraft(
        Phrase text, StationId station, List<RevisedRun> runs, Optional<Integer> firstLaid, List<Phrase> warnings) {

    /** A draft, or why there is none. */
    public record Result(Optional<PlanDraft> draft, Optional<Phrase> refusal) {
        public PlanDraft orThrow(Function<Phrase, RuntimeException> failure) {
            return draft.orElseThrow(() -> failure.apply(refusal.orElseThrow()));
        }
    }

    /** The run that the train goes on under. */
    public RevisedRun last() {
        return runs.get(runs.size() - 1);
    }

    /** Whether these are calls of the way that it lays, in the order of their times. */
    public boolean takes(List<PlannedCall> path, Line line) {
        PlannedRun run = last().plan();
        if (firstLaid.isEmpty() || path.size() != run.calls().size()) {
            return false;
        }
        PlannedRun timed = along(path).last().plan();
        List<Instant> times = timed.calls().stream()
                .skip(Math.max(0, firstLaid.get() - 1))
                .flatMap(call -> Stream.concat(call.arrival().stream(), call.departure().stream()))
                .toList();
        return IntStream.range(0, path.size())
                        .allMatch(i ->
                                path.get(i).station().equals(run.calls().get(i).station()))
                && times.equals(times.stream().sorted().toList())
                && timed.fits(line);
    }

    /**
     * With the times and tracks of a path. A wait for other trains does not become a booked stop, and the track is kept
     * where the train starts or is to stay.
     */
    public PlanDraft along(List<PlannedCall> path) {
        PlannedRun run = last().plan();
        List<PlannedCall> calls = new ArrayList<>(run.calls());
        for (int i = firstLaid.orElse(calls.size()); i < calls.size(); i++) {
            PlannedCall drafted = calls.get(i);
            PlannedCall found = path.get(i);
            boolean keepsTrack = i == 0 || (i + 1 == calls.size() && run.stays());
            calls.set(
                    i,
                    new PlannedCall(
                            drafted.station(),
                            keepsTrack ? drafted.track() : found.track(),
                            drafted.arrival().map(time -> found.arrival().orElse(time)),
                            drafted.departure().map(time -> found.departure().orElse(time)),
                            drafted.stop(),
                            drafted.onward(),
                            found.halts().size() == drafted.halts().size() ? found.halts() : drafted.halts(),
                            drafted.newNumber()));
        }
        List<RevisedRun> all = new ArrayList<>(runs);
        all.set(all.size() - 1, last().running(run.over(List.copyOf(calls))));
        return new PlanDraft(text, station, List.copyOf(all), firstLaid, warnings);
    }
}
