package dc1520.field.signalling;

import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Timings;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The state of one object: its relays and timers. Any change to it has its station evaluated again. */
abstract class RelaySet {
    private static final long STOPPED = Long.MAX_VALUE;

    final Interlocking station;
    final Equipment equipment;

    private final InterlockingScheduler scheduler;
    private final Set<DeviceRelay> up = EnumSet.noneOf(DeviceRelay.class);
    private final long[] due = new long[DeviceTimer.values().length];

    RelaySet(Interlocking station) {
        this.station = station;
        this.equipment = station.equipment();
        this.scheduler = equipment.scheduler();
        Arrays.fill(due, STOPPED);
    }

    abstract ObjectId id();

    /** Brings the memory into line with the object's inputs and timers. Doing so twice changes nothing more. */
    abstract void update();

    /** Whether the neighbouring stations depend on it. */
    abstract boolean affectsNeighbours();

    final void changed() {
        station.changed(affectsNeighbours());
    }

    final boolean is(DeviceRelay relay) {
        return up.contains(relay);
    }

    final void set(DeviceRelay relay, boolean on) {
        if (on ? up.add(relay) : up.remove(relay)) {
            changed();
        }
    }

    /** Obeys an order that does nothing but set a relay. */
    final ConditionCheck obeyBySetting(DeviceRelay relay, boolean on) {
        set(relay, on);
        return ConditionCheck.done();
    }

    final void start(DeviceTimer timer, Duration length) {
        runUntil(timer, now() + length.toMillis());
    }

    final void stop(DeviceTimer timer) {
        if (started(timer)) {
            due[timer.ordinal()] = STOPPED;
            changed();
        }
    }

    /** Whether the timer is running or has run out, and has not been stopped since. */
    final boolean started(DeviceTimer timer) {
        return due[timer.ordinal()] != STOPPED;
    }

    final boolean expired(DeviceTimer timer) {
        return due[timer.ordinal()] <= now();
    }

    /** Stops a timer that has run out, and says whether it had. */
    final boolean fired(DeviceTimer timer) {
        boolean expired = expired(timer);
        if (expired) {
            stop(timer);
        }
        return expired;
    }

    final long now() {
        return scheduler.now();
    }

    final Timings timings() {
        return equipment.line().timings();
    }

    final Set<Flag> relayFlags() {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        up.forEach(relay -> relay.flag().ifPresent(flags::add));
        return flags;
    }

    final SavedSignalling.Memory memory() {
        Map<String, Instant> timers = new LinkedHashMap<>();
        for (DeviceTimer timer : DeviceTimer.values()) {
            if (started(timer)) {
                timers.put(timer.name(), Instant.ofEpochMilli(due[timer.ordinal()]));
            }
        }
        return new SavedSignalling.Memory(
                id(), up.stream().map(DeviceRelay::name).toList(), timers);
    }

    final void recall(SavedSignalling.Memory memory) {
        up.clear();
        memory.relays().forEach(name -> up.add(DeviceRelay.valueOf(name)));
        memory.timers().forEach((name, time) -> runUntil(DeviceTimer.valueOf(name), time.toEpochMilli()));
    }

    private void runUntil(DeviceTimer timer, long time) {
        due[timer.ordinal()] = time;
        scheduler.wakeAt(time, station);
        changed();
    }
}
