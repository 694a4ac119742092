package dc1520.field.train;

import dc1520.railway.plan.PlannedRun;
import java.time.Duration;
import java.util.List;

/**
 * A run as the simulator is to work it.
 *
 * @param readyAt when it is due on its first track
 * @param extra whether an instructor added it, so that it waits for no planned train
 * @param moves the shunting that it starts with
 * @param distractedUntil until when its driver answers no vigilance check
 */
record Booking(
        PlannedRun run, long readyAt, RandomDelays delays, boolean extra, List<ShuntMove> moves, long distractedUntil) {
    /** A late start keeps the train off its track until shortly before it can really leave. */
    static Booking planned(PlannedRun run, RandomDelays delays) {
        long late = delays.lateStart(run.id());
        Duration before = late == 0
                ? PlannedRun.READY_BEFORE
                : TrainPerformance.of(run.category()).dwell();
        return new Booking(run, run.first().time().minus(before).toEpochMilli() + late, delays, false, List.of(), 0);
    }

    static Booking extra(PlannedRun run, long now) {
        return new Booking(run, now, RandomDelays.NONE, true, List.of(), 0);
    }

    Booking laterBy(Duration delay, long now) {
        long dwell = TrainPerformance.of(run.category()).dwell().toMillis();
        long from = Math.max(Math.max(readyAt, now), run.first().time().toEpochMilli() - dwell);
        return new Booking(run, from + delay.toMillis(), delays, extra, moves, distractedUntil);
    }

    Booking shunting(List<ShuntMove> orders) {
        return new Booking(run, readyAt, delays, extra, List.copyOf(orders), distractedUntil);
    }

    Booking distracted(long until) {
        return new Booking(run, readyAt, delays, extra, moves, until);
    }
}
