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

/** The memory of one object: relays and timers. Any change to it has its station evaluated again. */
abstract class RelaySet {
    private static final long STOPPED = Long.MAX_VALUE;

    final Interlocking station;
    final Equipment equipment;

    private final Scheduler scheduler;
    private final Set<Relay> up = EnumSet.noneOf(Relay.class);
    private final long[] due = new long[Delay.values().length];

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
    abstract boolean seenFromTheLine();

    final void changed() {
        station.changed(seenFromTheLine());
    }

    final boolean is(Relay relay) {
        return up.contains(relay);
    }

    final void set(Relay relay, boolean on) {
        if (on ? up.add(relay) : up.remove(relay)) {
            changed();
        }
    }

    /** Obeys an order that does nothing but set a relay. */
    final Check obeyBySetting(Relay relay, boolean on) {
        set(relay, on);
        return Check.done();
    }

    final void start(Delay delay, Duration length) {
        runUntil(delay, now() + length.toMillis());
    }

    final void stop(Delay delay) {
        if (started(delay)) {
            due[delay.ordinal()] = STOPPED;
            changed();
        }
    }

    /** Whether the timer is running or has run out, and has not been stopped since. */
    final boolean started(Delay delay) {
        return due[delay.ordinal()] != STOPPED;
    }

    final boolean expired(Delay delay) {
        return due[delay.ordinal()] <= now();
    }

    /** Stops a timer that has run out, and says whether it had. */
    final boolean fired(Delay delay) {
        boolean expired = expired(delay);
        if (expired) {
            stop(delay);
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
        for (Delay delay : Delay.values()) {
            if (started(delay)) {
                timers.put(delay.name(), Instant.ofEpochMilli(due[delay.ordinal()]));
            }
        }
        return new SavedSignalling.Memory(id(), up.stream().map(Relay::name).toList(), timers);
    }

    final void recall(SavedSignalling.Memory memory) {
        up.clear();
        memory.relays().forEach(name -> up.add(Relay.valueOf(name)));
        memory.timers().forEach((name, time) -> runUntil(Delay.valueOf(name), time.toEpochMilli()));
    }

    private void runUntil(Delay delay, long time) {
        due[delay.ordinal()] = time;
        scheduler.wakeAt(time, station);
        changed();
    }
}
