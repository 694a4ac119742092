package dc1520.field.internal;

import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import java.util.Optional;

/**
 * What a driver and the duty officers on his way are told of a run that has been changed or added. It gives the run
 * whole, so only the latest notice matters, and a repeat does nothing.
 *
 * @param revision a notice with a lower one than the last is out of date
 * @param continues the run whose train goes on as this one, from the track where it stands
 */
public record RunNotice(int revision, PlannedRun run, Order order, Source source, Optional<Former> continues) {

    public enum Order {
        RUNS,
        DOES_NOT_RUN,
        /** It does not run, and its train stays for a run that continues it. */
        GIVES_UP_ITS_TRAIN
    }

    /** Where the run's train comes from, if no train has the run yet. */
    public enum Source {
        TIMETABLE,
        /** A simulated yard puts it on its first track. */
        YARD,
        /** An instructor may add it, under its number and at its first station. */
        AWAITED,
        /** It stands on its first track. */
        STANDING,
        /** It is somewhere on its way. */
        UNDER_WAY
    }

    public record Former(RunId run, String number) {}

    public RunId id() {
        return run.id();
    }

    public boolean runs() {
        return order == Order.RUNS;
    }
}
