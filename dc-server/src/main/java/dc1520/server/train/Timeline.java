package dc1520.server.train;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Puts the events of all stations into the order of their field times, without making anybody wait.
 *
 * <p>One tracker has seen only what no station can still precede, and is settled. The other has seen everything, and
 * is what people are shown. When an event comes late, the second is made again from the first, so the outcome is that
 * of reports that came on time.
 */
final class Timeline {
    /** Going over more events than this again waits for {@link #refresh}, so that a burst of late ones does it once. */
    private static final int QUICK_REPLAY = 100;

    record State(Scene.State settled, List<Event> pending) {}

    private final Function<Scene.State, Tracker> trackers;
    private final Tracker settled;
    private final List<Event> pending;
    private Tracker current;
    private boolean stale;
    private boolean changed = true;

    Timeline(Function<Scene.State, Tracker> trackers, State state) {
        this.trackers = trackers;
        this.settled = trackers.apply(state.settled());
        this.pending = new ArrayList<>(state.pending());
        this.current = replay();
    }

    State save() {
        return new State(settled.scene().save(), List.copyOf(pending));
    }

    Scene current() {
        return current.scene();
    }

    Instant settledUntil() {
        return settled.scene().clock();
    }

    void add(Event event) {
        int place = pending.size();
        while (place > 0 && pending.get(place - 1).at().isAfter(event.at())) {
            place--;
        }
        pending.add(place, event);
        stale |= event.at().isBefore(current.scene().clock());
        if (!stale) {
            current.apply(event);
            changed = true;
        }
    }

    /** Takes back an event, unless it is settled already. */
    boolean retract(Event event) {
        boolean found = pending.remove(event);
        stale |= found;
        return found;
    }

    /** No more events are expected from before this time. */
    void settle(Instant before) {
        int count = 0;
        while (count < pending.size() && pending.get(count).at().isBefore(before)) {
            settled.apply(pending.get(count++));
        }
        pending.subList(0, count).clear();
    }

    /** Brings the current scene up to a time, and tells whether it may have changed since the last call. */
    boolean refresh(Instant now, boolean atAnyCost) {
        if (stale && (atAnyCost || pending.size() <= QUICK_REPLAY)) {
            current = replay();
            stale = false;
            changed = true;
        }
        boolean news = !stale && (current.waitUntil(now) || changed);
        changed &= !news;
        return news;
    }

    /** Brings a restored scene up to a time. The next refresh still tells of it, in case it was never shown. */
    void resume(Instant now) {
        current.waitUntil(now);
    }

    private Tracker replay() {
        Tracker tracker = trackers.apply(settled.scene().save());
        pending.forEach(tracker::apply);
        return tracker;
    }
}
