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
record Trail(Movement movement, boolean reversed, List<Rails.Exit> exits, int doubts) {
    static final Comparator<Trail> LIKELIEST_FIRST = Comparator.comparingInt(Trail::doubts)
            .thenComparingInt(trail -> trail.exits().size());

    /** A signal closes and the section beyond it drops within this time of each other. */
    static final Duration SIGNAL_LAG = Duration.ofSeconds(5);

    static Trail from(Movement movement, boolean reversed) {
        return new Trail(movement, reversed, List.of(), 0);
    }

    Rails.Exit last() {
        return exits.get(exits.size() - 1);
    }

    /** The train's own sections, ending with the one that the trail starts from. A tail that has cleared is none. */
    List<Foothold> body(Readings readings) {
        if (!reversed) {
            return movement.body();
        }
        List<Foothold> body = new ArrayList<>();
        for (Foothold foothold : movement.body()) {
            if (!body.isEmpty()
                    || foothold.equals(movement.head())
                    || readings.is(foothold.section(), Occupancy.OCCUPIED)) {
                body.add(0, foothold.reversed());
            }
        }
        return body;
    }

    Foothold origin(Readings readings) {
        List<Foothold> body = body(readings);
        return body.get(body.size() - 1);
    }

    /** Each way of making it one section longer. */
    List<Trail> onward(Rails rails, Readings readings) {
        Foothold origin = origin(readings);
        Heading from = exits.isEmpty() ? rails.heading(origin) : last().into();
        List<Trail> longer = new ArrayList<>(2);
        for (Rails.Exit exit : rails.exits(from, readings)) {
            List<Rails.Exit> path = new ArrayList<>(exits);
            path.add(exit);
            int more = (exit.againstPoints() ? 1 : 0) + (barred(exit, origin, readings) ? 1 : 0);
            longer.add(new Trail(movement, reversed, path, doubts + more));
        }
        return longer;
    }

    /** The likeliest extension that ends at a goal and crosses only sections in which a train could go unseen. */
    Optional<Trail> search(Rails rails, Readings readings, Predicate<SectionId> unseen, Predicate<Trail> goal) {
        Set<Heading> visited = new HashSet<>();
        List<Trail> open = new ArrayList<>(onward(rails, readings));
        while (!open.isEmpty()) {
            Trail trail = Collections.min(open, LIKELIEST_FIRST);
            open.removeIf(other -> other.exits() == trail.exits());
            if (goal.test(trail)) {
                return Optional.of(trail);
            }
            if (visited.add(trail.last().into()) && unseen.test(trail.last().section())) {
                open.addAll(trail.onward(rails, readings));
            }
        }
        return Optional.empty();
    }

    /** Whether a signal has stood at stop for this train. Trains run past shunting signals whatever they show. */
    private boolean barred(Rails.Exit exit, Foothold origin, Readings readings) {
        Optional<Signal> signal =
                exit.signal().filter(met -> met.forTrains() || movement.shunting() || (reversed && exits.isEmpty()));
        if (signal.isEmpty()) {
            return false;
        }
        Readings.OfSignal reading = readings.signal(signal.get().id());
        Readings.OfSection beyond = readings.section(exit.section());
        boolean passed = beyond.state() == Occupancy.UNKNOWN
                ? reading.closed().after(origin.entered())
                : reading.closed().within(SIGNAL_LAG, beyond.occupied().at());
        return !reading.open() && !passed;
    }
}
