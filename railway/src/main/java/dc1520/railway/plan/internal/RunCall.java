package dc1520.railway.plan.internal;

import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One call of a run, known by its index, since a run may come to a station more than once. */
public record RunCall(PlannedRun run, int index) {

    public PlannedCall planned() {
        return run.calls().get(index);
    }

    public StationId station() {
        return planned().station();
    }

    public Instant time() {
        return planned().time();
    }

    public boolean last() {
        return index + 1 == run.calls().size();
    }

    /** Whether passengers get on or off. */
    public boolean boards() {
        return planned().stop() && run.category().carriesPassengers();
    }

    public Optional<RunCall> next() {
        return last() ? Optional.empty() : Optional.of(new RunCall(run, index + 1));
    }

    public Optional<RunCall> previous() {
        return index == 0 ? Optional.empty() : Optional.of(new RunCall(run, index - 1));
    }

    public Optional<DirectedSection> sectionAfter(Line line) {
        return run.sectionAfter(index, line);
    }

    public Optional<DirectedSection> sectionBefore(Line line) {
        return run.sectionBefore(index, line);
    }

    /** The direction on the station's plan in which the run comes in, or faces where it starts. */
    public Direction entering(Line line) {
        return sectionBefore(line)
                .map(way -> line.network().sideEntered(way).entering())
                .orElse(run.startDirection());
    }

    /** The direction on the station's plan in which the run goes out. It differs where a loop turns the train round. */
    public Direction leaving(Line line) {
        return sectionAfter(line)
                .map(way -> line.network().sideLeft(way).leaving())
                .orElseGet(() -> entering(line));
    }

    /** The same call of a train with no weight or marks. */
    public RunCall unloaded() {
        return run.load().isEmpty() ? this : new RunCall(run.carrying(run.length(), Load.UNKNOWN), index);
    }

    /** Whether it is a call of this run. */
    public boolean of(RunId id) {
        return run.id().equals(id);
    }

    @Override
    public int hashCode() {
        return 31 * run.id().hashCode() + index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RunCall call && index == call.index && run.equals(call.run);
    }
}
