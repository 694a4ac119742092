package dc1520.server.train;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Puts the events of all stations into the order of their field times, without making anybody wait.
 *
 * <p>The settled scene has seen only what no station can still precede. The current one has seen everything, and is
 * what people are shown. When an event comes late, the current scene is made again from the one just before that
 * event's place, so the outcome is that of reports that came on time.
 */
final class Timeline {
    /** Going over more events than this again waits for {@link #refresh}, so that a burst of late ones does it once. */
    private static final int QUICK_REPLAY = 100;

    /** A silent station keeps events pending for long. Of those past a quick replay, one in so many keeps its scene. */
    private static final int SPARSE = 50;

    record State(Scene.State settled, List<Event> pending) {}

    private final Function<Scene, Tracker> trackers;
    private final List<Event> pending;

    /** The scenes after the first so many pending events. It is shorter than they are while the current one is stale. */
    private final List<@Nullable Scene> after = new ArrayList<>();

    private Scene settled;
    private Tracker current;
    private boolean stale;
    private boolean changed = true;

    Timeline(Function<Scene, Tracker> trackers, Scene settled, List<Event> pending) {
        this.trackers = trackers;
        this.settled = settled;
        this.pending = new ArrayList<>(pending);
        this.current = trackers.apply(new Scene(settled));
        catchUp();
    }

    State save() {
        return new State(settled.save(), List.copyOf(pending));
    }

    Scene current() {
        return current.scene();
    }

    Instant settledUntil() {
        return settled.clock();
    }

    void add(Event event) {
        int place = pending.size();
        while (place > 0 && pending.get(place - 1).at().isAfter(event.at())) {
            place--;
        }
        pending.add(place, event);
        if (stale || event.at().isBefore(current.scene().clock())) {
            doubtFrom(place);
        } else {
            catchUp();
        }
    }

    /** Takes back an event, unless it is settled already. */
    boolean retract(Event event) {
        int place = pending.indexOf(event);
        if (place >= 0) {
            pending.remove(place);
            doubtFrom(place);
        }
        return place >= 0;
    }

    /** What the pending events led to under the former plans may not hold under the new. */
    void plansChanged() {
        doubtFrom(0);
    }

    /** No more events are expected from before this time. */
    void settle(Instant before) {
        int count = 0;
        while (count < pending.size() && pending.get(count).at().isBefore(before)) {
            count++;
        }
        if (count > 0) {
            settled = trackerAfter(count).scene();
            pending.subList(0, count).clear();
            after.subList(0, Math.min(count, after.size())).clear();
        }
    }

    /** Brings the current scene up to a time, and tells whether it may have changed since the last call. */
    boolean refresh(Instant now, boolean atAnyCost) {
        if (stale && (atAnyCost || pending.size() - after.size() <= QUICK_REPLAY)) {
            current = trackerAfter(after.size());
            stale = false;
            catchUp();
        }
        boolean news = !stale && (current.waitUntil(now) || changed);
        changed &= !news;
        return news;
    }

    /** Brings a restored scene up to a time. The next refresh still tells of it, in case it was never shown. */
    void resume(Instant now) {
        current.waitUntil(now);
    }

    private void doubtFrom(int place) {
        stale = true;
        after.subList(Math.min(place, after.size()), after.size()).clear();
    }

    private void catchUp() {
        changed = true;
        while (after.size() < pending.size()) {
            current.apply(pending.get(after.size()));
            after.add(new Scene(current.scene()));
            int old = after.size() - QUICK_REPLAY;
            if (old > 0
                    && after.subList(Math.max(0, old - SPARSE), old).stream().anyMatch(Objects::nonNull)) {
                after.set(old, null);
            }
        }
    }

    /** A tracker of its own that has seen the first so many pending events. */
    private Tracker trackerAfter(int count) {
        int known = Math.min(count, after.size());
        while (known > 0 && after.get(known - 1) == null) {
            known--;
        }
        Tracker tracker =
                trackers.apply(new Scene(known == 0 ? settled : Objects.requireNonNull(after.get(known - 1))));
        pending.subList(known, count).forEach(tracker::apply);
        return tracker;
    }
}
