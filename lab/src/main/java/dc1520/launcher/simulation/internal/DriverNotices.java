package dc1520.launcher.simulation.internal;

import dc1520.field.internal.RunNotice;
import dc1520.server.plan.internal.Start;
import dc1520.server.planchange.internal.RevisedRun;

/** Turns a changed run, as the centre publishes it, into what its driver is told. */
public final class DriverNotices {

    private DriverNotices() {}

    public static RunNotice of(RevisedRun run) {
        return new RunNotice(
                run.revision(),
                run.plan(),
                order(run),
                run.start().map(start -> source(run, start)).orElse(RunNotice.Source.TIMETABLE),
                run.continues().map(former -> new RunNotice.Former(former.run(), former.number())));
    }

    /** Whether the simulated yards announced it. */
    public static boolean fromYards(RevisedRun run) {
        return run.changes().stream().limit(1).anyMatch(first -> first.author().equals(FreightTrain.SENDER.login()));
    }

    private static RunNotice.Order order(RevisedRun run) {
        if (!run.cancelled()) {
            return RunNotice.Order.RUNS;
        }
        return run.continuedBy().isPresent() ? RunNotice.Order.GIVES_UP_ITS_TRAIN : RunNotice.Order.DOES_NOT_RUN;
    }

    private static RunNotice.Source source(RevisedRun run, Start start) {
        return switch (start.kind()) {
            case ANNOUNCED_TRACK, ANNOUNCED_STATION ->
                fromYards(run) ? RunNotice.Source.YARD : RunNotice.Source.AWAITED;
            case STANDING, CONTINUATION -> RunNotice.Source.STANDING;
            case UNDER_WAY -> RunNotice.Source.UNDER_WAY;
        };
    }
}
