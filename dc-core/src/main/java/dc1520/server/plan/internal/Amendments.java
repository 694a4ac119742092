package dc1520.server.plan.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import java.time.Instant;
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

    /** The run under which a train goes on from a station at which it stands. */
    public record Successor(RunId run, String number, StationId station, Instant since) {}

    /** @param length metres, or 0 to keep that of the plan */
    private record Size(double length, Load load) {}

    private final Map<RunId, Size> sizes = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private Map<RunId, Amendment> runs = Map.of();
    private Map<RunId, Successor> successors = Map.of();

    /** Listeners hear of a change in the order in which they were added. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** Takes all changed runs, and each run's successor, in place of the former ones. */
    public void replace(Map<RunId, Amendment> amended, Map<RunId, Successor> continued) {
        if (!runs.equals(amended) || !successors.equals(continued)) {
            runs = amended;
            successors = continued;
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
        runs.forEach((id, amended) -> amended.run().ifPresentOrElse(run -> table.put(id, run), () -> table.remove(id)));
        sizes.keySet().forEach(id -> table.computeIfPresent(id, (same, run) -> sized(run)));
    }

    public Optional<Start> start(RunId run) {
        return Optional.ofNullable(runs.get(run)).flatMap(Amendment::start);
    }

    public Optional<Successor> successor(RunId run) {
        return Optional.ofNullable(successors.get(run));
    }

    public boolean isEmpty() {
        return runs.isEmpty();
    }
}
