package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A way that a train may have gone from where it was last placed.
 *
 * @param reversed whether it starts from the train's tail
 * @param doubts how often it passes a signal that was at stop, or a point that lay the other way
 */
record CandidatePath(Movement movement, boolean reversed, List<TrackLayout.Exit> exits, int doubts) {
    static final Comparator<CandidatePath> LIKELIEST_FIRST = Comparator.comparingInt(CandidatePath::doubts)
            .thenComparingInt(candidate -> candidate.exits().size());

    /** A signal closes and the section beyond it drops within this time of each other. */
    static final Duration SIGNAL_LAG = Duration.ofSeconds(5);

    static CandidatePath from(Movement movement, boolean reversed) {
        return new CandidatePath(movement, reversed, List.of(), 0);
    }

    TrackLayout.Exit last() {
        return exits.get(exits.size() - 1);
    }

    /** The train's own sections, ending with the one that the path starts from. A tail that has cleared is none. */
    List<HeldSection> body(FieldReadings readings) {
        if (!reversed) {
            return movement.body();
        }
        List<HeldSection> body = new ArrayList<>();
        for (HeldSection heldSection : movement.body()) {
            if (!body.isEmpty()
                    || heldSection.equals(movement.head())
                    || readings.is(heldSection.section(), Occupancy.OCCUPIED)) {
                body.add(0, heldSection.reversed());
            }
        }
        return body;
    }

    HeldSection origin(FieldReadings readings) {
        List<HeldSection> body = body(readings);
        return body.get(body.size() - 1);
    }

    /** Each way of making it one section longer. */
    List<CandidatePath> onward(TrackLayout layout, FieldReadings readings) {
        HeldSection origin = origin(readings);
        Heading from = exits.isEmpty() ? layout.heading(origin) : last().into();
        List<CandidatePath> longer = new ArrayList<>(2);
        for (TrackLayout.Exit exit : layout.exits(from, readings)) {
            List<TrackLayout.Exit> path = new ArrayList<>(exits);
            path.add(exit);
            int more = (exit.againstPoints() ? 1 : 0) + (barred(exit, origin, readings) ? 1 : 0);
            longer.add(new CandidatePath(movement, reversed, path, doubts + more));
        }
        return longer;
    }

    /** The likeliest extension that ends at a goal and crosses only sections in which a train could go unseen. */
    Optional<CandidatePath> search(
            TrackLayout layout, FieldReadings readings, Predicate<SectionId> unseen, Predicate<CandidatePath> goal) {
        Set<Heading> visited = new HashSet<>();
        List<CandidatePath> open = new ArrayList<>(onward(layout, readings));
        while (!open.isEmpty()) {
            CandidatePath candidate = Collections.min(open, LIKELIEST_FIRST);
            open.removeIf(other -> other.exits() == candidate.exits());
            if (goal.test(candidate)) {
                return Optional.of(candidate);
            }
            if (visited.add(candidate.last().into())
                    && unseen.test(candidate.last().section())) {
                open.addAll(candidate.onward(layout, readings));
            }
        }
        return Optional.empty();
    }

    /** Whether a signal has stood at stop for this train. Trains run past shunting signals whatever they show. */
    private boolean barred(TrackLayout.Exit exit, HeldSection origin, FieldReadings readings) {
        Optional<Signal> signal =
                exit.signal().filter(met -> met.forTrains() || movement.shunting() || (reversed && exits.isEmpty()));
        if (signal.isEmpty()) {
            return false;
        }
        FieldReadings.OfSignal reading = readings.signal(signal.get().id());
        FieldReadings.OfSection beyond = readings.section(exit.section());
        boolean passed = beyond.state() == Occupancy.UNKNOWN
                ? reading.closed().after(origin.entered())
                : reading.closed().within(SIGNAL_LAG, beyond.occupied().at());
        return !reading.open() && !passed;
    }
}
