package dc1520.field.train;

import dc1520.railway.id.Direction;
import dc1520.railway.plan.PlannedRun;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A run as the simulator is to work it.
 *
 * @param readyAt when it is due on its first track
 * @param extra whether an instructor added it and the centre has given it no path, so that it waits for no planned train
 * @param moves the shunting that it starts with
 * @param distractedUntil until when its driver answers no vigilance check
 * @param added whether it has a path that the timetable does not have
 * @param earlier what its train was doing before it took up this run
 */
record Booking(
        PlannedRun run,
        long readyAt,
        RandomDelays delays,
        boolean extra,
        List<ShuntMove> moves,
        long distractedUntil,
        boolean added,
        Optional<Earlier> earlier) {

    /** A train's former run, and how it stood when it left that. An undo goes back to it. */
    record Earlier(Booking booking, int reached, Direction facing, Optional<TrackVisit> visit) {}

    static Booking planned(PlannedRun run, RandomDelays delays) {
        return new Booking(run, readyAt(run, delays), delays, false, List.of(), 0, false, Optional.empty());
    }

    static Booking fromYard(PlannedRun run, RandomDelays delays) {
        return new Booking(run, readyAt(run, delays), delays, false, List.of(), 0, true, Optional.empty());
    }

    static Booking extra(PlannedRun run, long now) {
        return new Booking(run, now, RandomDelays.NONE, true, List.of(), 0, false, Optional.empty());
    }

    /** A late start keeps the train off its track until shortly before it can really leave. */
    private static long readyAt(PlannedRun run, RandomDelays delays) {
        long late = delays.lateStart(run.id());
        Duration before = late == 0
                ? PlannedRun.READY_BEFORE
                : TrainPerformance.of(run.category()).dwell();
        return run.first().time().minus(before).toEpochMilli() + late;
    }

    boolean timetabled() {
        return !extra && !added;
    }

    /** Its run, and those that its train had before. */
    Stream<PlannedRun> runs() {
        return Stream.concat(
                Stream.of(run),
                earlier.stream().flatMap(before -> before.booking().runs()));
    }

    /** Under a changed plan. A train that is late in starting stays as late against its new time. */
    Booking revised(PlannedRun told) {
        long ready = readyAt
                + Duration.between(run.first().time(), told.first().time()).toMillis();
        return new Booking(withOwnConsist(told), ready, delays, extra, moves, distractedUntil, added, earlier);
    }

    /** The same vehicles under another run. */
    Booking continuedAs(PlannedRun told, Earlier before) {
        return new Booking(
                withOwnConsist(told), readyAt, delays, false, moves, distractedUntil, true, Optional.of(before));
    }

    /** The centre may have had to guess what the train is, and that does not change the train. */
    private PlannedRun withOwnConsist(PlannedRun told) {
        return run.over(told.calls())
                .startingAs(told.id(), told.number(), told.startDirection())
                .staying(told.stays());
    }

    Booking laterBy(Duration delay, long now) {
        long dwell = TrainPerformance.of(run.category()).dwell().toMillis();
        long from = Math.max(Math.max(readyAt, now), run.first().time().toEpochMilli() - dwell);
        return new Booking(run, from + delay.toMillis(), delays, extra, moves, distractedUntil, added, earlier);
    }

    Booking shunting(List<ShuntMove> orders) {
        return new Booking(run, readyAt, delays, extra, List.copyOf(orders), distractedUntil, added, earlier);
    }

    Booking distracted(long until) {
        return new Booking(run, readyAt, delays, extra, moves, until, added, earlier);
    }
}
