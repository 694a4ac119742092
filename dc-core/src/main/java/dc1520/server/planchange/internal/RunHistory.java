package dc1520.server.planchange.internal;

import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A revised run, with what an undo needs.
 *
 * @param earlier how it stood before each of its last changes in force, oldest first
 * @param areas all that any of its ways has concerned
 */
record RunHistory(RevisedRun present, List<RevisedRun> earlier, List<AreaId> areas) {
    static final int MOST_CHANGES = 100;
    private static final int MOST_UNDONE = 10;

    /** The history before a run's first change. */
    static RunHistory beginning(RevisedRun unchanged) {
        return new RunHistory(unchanged, List.of(), List.of());
    }

    RunHistory changedTo(RevisedRun next, RevisedRun.Change change, Line line) {
        List<RevisedRun> states = new ArrayList<>(earlier);
        states.add(present.recorded(present.revision(), List.of()));
        List<AreaId> concerned = Stream.concat(areas.stream(), watchers(Stream.of(present, next), line))
                .distinct()
                .toList();
        return new RunHistory(
                recorded(next, present.changes(), change),
                List.copyOf(states.subList(Math.max(0, states.size() - MOST_UNDONE), states.size())),
                concerned);
    }

    /** How it stood before its last change in force, unless that is no longer known. */
    Optional<RevisedRun> beforeLast() {
        return earlier.stream().reduce((older, newer) -> newer);
    }

    RunHistory undone(RevisedRun.Change undo) {
        RevisedRun.Change last = present.lastInForce().orElseThrow();
        List<RevisedRun.Change> changes = present.changes().stream()
                .map(change -> change.equals(last) ? change.ending(RevisedRun.Outcome.UNDONE) : change)
                .toList();
        return new RunHistory(
                recorded(beforeLast().orElseThrow(), changes, undo),
                List.copyOf(earlier.subList(0, earlier.size() - 1)),
                areas);
    }

    /** The same plan, with a change on its record that does not hold. */
    RunHistory displacing(RevisedRun.Change lost) {
        return new RunHistory(
                recorded(present, present.changes(), lost.ending(RevisedRun.Outcome.DISPLACED)), earlier, areas);
    }

    /** On another version of the line, which its present plan fits. */
    RunHistory on(Line line) {
        List<RevisedRun> states =
                earlier.stream().allMatch(state -> state.plan().fits(line)) ? earlier : List.of();
        Stream<RevisedRun> all = Stream.concat(states.stream(), Stream.of(present));
        return new RunHistory(present, states, watchers(all, line).distinct().toList());
    }

    private static Stream<AreaId> watchers(Stream<RevisedRun> states, Line line) {
        return states.flatMap(run -> run.plan().calls().stream())
                .flatMap(call -> line.watchers(call.station()).stream());
    }

    private RevisedRun recorded(RevisedRun state, List<RevisedRun.Change> before, RevisedRun.Change change) {
        return state.recorded(
                present.revision() + 1,
                Stream.concat(before.stream(), Stream.of(change)).toList());
    }
}
