package dc1520.field.signalling;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * Keeps the signalling's virtual time, and evaluates a station only when one of its inputs has changed or one of its
 * timers is due.
 */
final class InterlockingScheduler {
    private record Alarm(long due, long serial, Interlocking station) {}

    private final Queue<Alarm> alarms =
            new PriorityQueue<>(Comparator.comparingLong(Alarm::due).thenComparingLong(Alarm::serial));
    private final Set<Interlocking> awake = new LinkedHashSet<>();
    private long now;
    private long serial;

    InterlockingScheduler(Instant start) {
        this.now = start.toEpochMilli();
    }

    /** Milliseconds since the epoch. */
    long now() {
        return now;
    }

    void wake(Interlocking station) {
        awake.add(station);
    }

    void wakeAt(long due, Interlocking station) {
        alarms.add(new Alarm(due, serial++, station));
    }

    void advanceTo(long time) {
        while (!alarms.isEmpty() && alarms.element().due() <= time) {
            Alarm alarm = alarms.remove();
            now = Math.max(now, alarm.due());
            wake(alarm.station());
            if (alarms.isEmpty() || alarms.element().due() > now) {
                settle();
            }
        }
        now = Math.max(now, time);
    }

    /** Evaluates stations until nothing changes any more. */
    void settle() {
        while (!awake.isEmpty()) {
            Interlocking station = awake.iterator().next();
            awake.remove(station);
            station.evaluate();
        }
    }
}
