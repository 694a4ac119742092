package dc1520.server.plan.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What has been laid over the timetable's runs. The capabilities that give it keep it, and give it again after a restart. */
public final class Amendments {
    /**
     * A run as a change of plan has left it.
     *
     * @param run empty if it does not run
     * @param start empty if its train appears as the timetable's do
     */
    public record Amendment(Optional<PlannedRun> run, Optional<Start> start) {}

    /**
     * The run under which a train goes on from a station at which it stands.
     *
     * @param resumed whether that is the run which it had before, since a change has been undone
     */
    public record Successor(RunId run, String number, StationId station, boolean resumed) {}

    /** All changed runs, and the successor of each run that has one. */
    public record Changes(Map<RunId, Amendment> runs, Map<RunId, Successor> successors) {}

    /** @param length metres, or 0 to keep that of the plan */
    private record Size(double length, Load load) {}

    private final Map<RunId, Size> sizes = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private Changes changes = new Changes(Map.of(), Map.of());

    /** Listeners hear of a change in the order in which they were added. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** It is the same object until other changes replace it. */
    public Changes changes() {
        return changes;
    }

    public void replace(Changes others) {
        if (!changes.equals(others)) {
            changes = others;
            listeners.forEach(Runnable::run);
        }
    }

    /** Gives a run the length, or 0 to keep its plan's, and the load of its real consist. It need not have a plan yet. */
    public void carry(RunId run, double length, Load load) {
        Size size = new Size(length, load);
        if (!size.equals(sizes.put(run, size))) {
            listeners.forEach(Runnable::run);
        }
    }

    public void forgetConsist(RunId run) {
        if (sizes.remove(run) != null) {
            listeners.forEach(Runnable::run);
        }
    }

    /** Whether the real length of a run's train has been given. */
    public boolean knowsLength(RunId run) {
        return Optional.ofNullable(sizes.get(run))
                .filter(size -> size.length() > 0)
                .isPresent();
    }

    /** A run with what has been given of its consist. */
    public PlannedRun sized(PlannedRun run) {
        Size size = sizes.get(run.id());
        return size == null ? run : run.carrying(size.length() > 0 ? size.length() : run.length(), size.load());
    }

    /** Changes, adds and removes runs in a table of them. */
    public void applyTo(Map<RunId, PlannedRun> table) {
        changes.runs()
                .forEach((id, amended) ->
                        amended.run().ifPresentOrElse(run -> table.put(id, run), () -> table.remove(id)));
        sizes.keySet().forEach(id -> table.computeIfPresent(id, (same, run) -> sized(run)));
    }

    public Optional<Start> start(RunId run) {
        return Optional.ofNullable(changes.runs().get(run)).flatMap(Amendment::start);
    }

    public Optional<Successor> successor(RunId run) {
        return Optional.ofNullable(changes.successors().get(run));
    }

    public boolean isEmpty() {
        return changes.runs().isEmpty();
    }
}
