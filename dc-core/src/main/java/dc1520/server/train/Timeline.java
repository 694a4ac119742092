package dc1520.server.train;

import dc1520.server.plan.internal.Amendments;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies the events of all stations in the order of their field times, without waiting for stations that are late.
 *
 * <p>The settled model has seen only what no station can still precede. The current one has seen everything, and is
 * what people are shown. When an event comes late, the current model is made again from the one just before that
 * event's place, so the outcome is that of reports that came on time.
 */
final class Timeline {
    /** Going over more events than this again waits for {@link #refresh}, so that a burst of late ones does it once. */
    private static final int QUICK_REPLAY = 100;

    /**
     * A silent station keeps events pending for long. Of those past a quick replay, one in so many keeps its copy of
     * the model.
     */
    private static final int SPARSE = 50;

    /** A hand-over is not yet acted on while it lies further ahead than this of all that the area itself has heard. */
    private static final Duration LEAD = Duration.ofSeconds(10);

    /** Whether a refresh replays the pending events, when one that came late has made the current model stale. */
    enum Replay {
        /** Stations send their backlogs at different paces, so nearly every such report is late. A tick replays once for all. */
        POSTPONED,
        IF_QUICK,
        ALWAYS
    }

    /** Makes a tracker that works on a model, under some former changes of plan or else the present ones. */
    interface Trackers {
        TrainTracker of(TrackingModel model, Optional<Amendments.Changes> former);
    }

    record State(TrackingModel.State settled, List<TrackingEvent> pending) {}

    private final Trackers trackers;
    private final List<TrackingEvent> pending;

    /**
     * The models after the first so many pending events. It is shorter than those due while the current one is stale.
     */
    private final List<@Nullable TrackingModel> after = new ArrayList<>();

    private TrackingModel settled;
    private TrainTracker current;
    private Instant heard = Instant.EPOCH;
    private boolean stale;
    private boolean changed = true;

    Timeline(Trackers trackers, TrackingModel settled, List<TrackingEvent> pending) {
        this.trackers = trackers;
        this.settled = settled;
        this.pending = new ArrayList<>(pending);
        this.current = trackerBefore(0, new TrackingModel(settled));
        catchUp();
    }

    State save() {
        return new State(settled.save(), List.copyOf(pending));
    }

    /** The state with every event settled but these, and with no conclusion drawn from the time since the last. */
    State settledExcept(List<TrackingEvent> kept) {
        TrainTracker tracker = trackerBefore(0, new TrackingModel(settled));
        for (int place = 0; place < pending.size(); place++) {
            tracker = kept.contains(pending.get(place)) ? tracker : applied(tracker, place);
        }
        return new State(
                tracker.model().save(), pending.stream().filter(kept::contains).toList());
    }

    TrackingModel current() {
        return current.model();
    }

    /** Whether a neighbouring area's hand-over that is still pending gives this label. */
    boolean wasTold(TrainLabel label) {
        return pending.stream()
                .anyMatch(event -> event instanceof TrackingEvent.Told told
                        && told.word().label().equals(label));
    }

    TrainTracker tracker() {
        return current;
    }

    /** Whether typed times say where any train is, or are about to. */
    boolean anyTyped() {
        return pending.stream().anyMatch(TrackingEvent.Typed.class::isInstance)
                || current().movements().stream()
                        .anyMatch(movement -> movement.typed().isPresent());
    }

    Instant settledUntil() {
        return settled.clock();
    }

    /** The field time of the latest report. The next refresh acts on the hand-overs that it has caught up with. */
    void heardUntil(Instant time) {
        heard = time;
    }

    void add(TrackingEvent event) {
        int place = pending.size();
        while (place > 0 && pending.get(place - 1).at().isAfter(event.at())) {
            place--;
        }
        pending.add(place, event);
        if (stale || event.at().isBefore(current.model().clock())) {
            doubtFrom(place);
        } else {
            proceed();
        }
    }

    /** Takes back an event, unless it is settled already. */
    boolean retract(TrackingEvent event) {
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
            settled = trackerAfter(count).model();
            pending.subList(0, count).clear();
            after.subList(0, Math.min(count, after.size())).clear();
        }
    }

    /** Brings the current model up to a time, and tells whether it may have changed since the last call. */
    boolean refresh(Instant now, Replay replay) {
        if (stale && replay == Replay.POSTPONED) {
            return false;
        }
        if (!stale) {
            proceed();
        }
        if (stale && (replay == Replay.ALWAYS || due() - after.size() <= QUICK_REPLAY)) {
            current = trackerAfter(after.size());
            stale = false;
            catchUp();
        }
        boolean news = !stale && (current.waitUntil(now) || changed);
        changed &= !news;
        return news;
    }

    /** Brings a restored model up to a time. The next refresh still tells of it, in case it was never shown. */
    void resume(Instant now) {
        catchUp();
        current.waitUntil(now);
    }

    /** Takes in the events that have become due, unless time has passed the first of them meanwhile. */
    private void proceed() {
        if (after.size() >= due()) {
            return;
        }
        if (pending.get(after.size()).at().isBefore(current.model().clock())) {
            doubtFrom(after.size());
        } else {
            catchUp();
        }
    }

    private void doubtFrom(int place) {
        stale = true;
        after.subList(Math.min(place, after.size()), after.size()).clear();
    }

    /**
     * How many of the pending events the current model is to have seen. A neighbour that is ahead in a backlog tells of
     * this area's future, and acting on that would run the model's clock past reports that are still to come.
     */
    private int due() {
        int count = pending.size();
        while (count > 0 && pending.get(count - 1) instanceof TrackingEvent.Told) {
            count--;
        }
        if (count == pending.size()) {
            return count;
        }
        Instant own = count == 0 ? settled.clock() : pending.get(count - 1).at();
        Instant limit = (own.isAfter(heard) ? own : heard).plus(LEAD);
        while (count < pending.size() && !pending.get(count).at().isAfter(limit)) {
            count++;
        }
        return count;
    }

    private void catchUp() {
        changed = true;
        for (int due = due(); after.size() < due; ) {
            current = applied(current, after.size());
            after.add(new TrackingModel(current.model()));
            int old = after.size() - QUICK_REPLAY;
            if (old > 0
                    && after.subList(Math.max(0, old - SPARSE), old).stream().anyMatch(Objects::nonNull)) {
                after.set(old, null);
            }
        }
    }

    /** A tracker of its own that has seen the first so many pending events. */
    private TrainTracker trackerAfter(int count) {
        int known = Math.min(count, after.size());
        while (known > 0 && after.get(known - 1) == null) {
            known--;
        }
        TrainTracker tracker = trackerBefore(
                known, new TrackingModel(known == 0 ? settled : Objects.requireNonNull(after.get(known - 1))));
        for (int place = known; place < count; place++) {
            tracker = applied(tracker, place);
        }
        return tracker;
    }

    /** Applies a pending event, and gives the tracker for those after it, which is another once the plans have changed. */
    private TrainTracker applied(TrainTracker tracker, int place) {
        TrackingEvent event = pending.get(place);
        TrainTracker next = tracker;
        if (event instanceof TrackingEvent.Replanned replanned
                && replanned.former().isPresent()) {
            tracker.waitUntil(event.at());
            next = trackerBefore(place + 1, tracker.model());
        }
        next.apply(event);
        return next;
    }

    /** A tracker under the plans that held just before a pending event. */
    private TrainTracker trackerBefore(int place, TrackingModel model) {
        return trackers.of(
                model,
                pending.subList(place, pending.size()).stream()
                        .flatMap(event -> event instanceof TrackingEvent.Replanned replanned
                                ? replanned.former().stream()
                                : Stream.empty())
                        .findFirst());
    }
}
