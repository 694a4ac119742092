package dc1520.railway.plan;

import dc1520.railway.id.Parity;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A train's planned journey in one direction, with a call at every station on its way, passed ones included.
 *
 * @param length metres
 */
public record PlannedRun(
        RunId id,
        String number,
        Category category,
        Parity parity,
        double length,
        int maxSpeedKmh,
        List<PlannedCall> calls) {

    /** A train stands ready on its first track this long before it is due to leave, if the track is free by then. */
    public static final Duration READY_BEFORE = Duration.ofMinutes(3);

    /** A train waits this long past its departure for a late one that is planned over its first track before it. */
    public static final Duration WAITS_FOR_TRACK = Duration.ofMinutes(30);
    /** A train stands on its last track this long before it is taken off the line. */
    public static final Duration REMOVED_AFTER = Duration.ofMinutes(1);

    public PlannedCall first() {
        return calls.get(0);
    }

    public PlannedCall last() {
        return calls.get(calls.size() - 1);
    }

    public Optional<PlannedCall> callAt(StationId station) {
        return calls.stream().filter(call -> call.station().equals(station)).findFirst();
    }

    /** The call that follows the one at this station. */
    public Optional<PlannedCall> callAfter(StationId station) {
        return calls.stream()
                .dropWhile(call -> !call.station().equals(station))
                .skip(1)
                .findFirst();
    }

    /** Whether it can be run on a line, which may be a later version of the one that it was planned for. */
    public boolean fits(Line line) {
        return calls.stream()
                        .allMatch(call -> line.has(call.station())
                                && line.station(call.station())
                                        .track(call.track())
                                        .isPresent())
                && IntStream.range(1, calls.size())
                        .allMatch(i -> line.neighbours(calls.get(i - 1).station())
                                .contains(calls.get(i).station()));
    }
}
