package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Moves a train along a trail, and works out when it entered each section on the way. */
final class Advance {
    /** An occupation that began this recently may be the train's own, though no signal let it in. */
    private static final Duration RECENT = Duration.ofMinutes(3);

    private final Scene scene;
    private final Rails rails;
    private final Readings readings;
    private final Naming naming;
    private final Timekeeping times;
    private final Estimates estimates;

    Advance(Scene scene, Naming naming, Timekeeping times) {
        this.scene = scene;
        this.rails = scene.rails();
        this.readings = scene.readings();
        this.naming = naming;
        this.times = times;
        this.estimates = new Estimates(scene, naming);
    }

    Movement along(Trail trail) {
        Movement movement = setOff(trail);
        List<Rails.Exit> exits = trail.exits();
        for (int i = 0; i < exits.size(); i++) {
            Rails.Exit exit = exits.get(i);
            Foothold from = movement.head();
            boolean shown = scene.unexplained(exit.section()) || makeRoom(exit.section(), movement);
            List<Rails.Exit> rest = exits.subList(i, exits.size());
            Optional<Moment> seen = seenTime(exit, from, shown);
            Moment entered = seen.filter(Moment::exact).isEmpty() && estimates.crossGap(from, rest)
                    ? estimates.entry(movement, rest, seen)
                    : seen.orElseGet(() -> estimate(from, rest));
            Foothold into =
                    Foothold.at(exit.into(), entered, !shown || from.entered().after(since(exit)));
            List<Foothold> body = new ArrayList<>(movement.body());
            body.removeIf(held -> held.section().equals(exit.section()));
            body.add(into);
            movement = movement.withBody(body).shunting(shunting(movement, exit));
            movement = scene.put(times.stepped(movement, from, into, exit.signal()));
        }
        return movement;
    }

    /** Stock that has ended its run leaves as another train, and so does one that leaves against its plan. */
    private Movement setOff(Trail trail) {
        Movement movement = trail.movement();
        boolean shunting = shunting(movement, trail.exits().get(0));
        if (naming.ended(movement)) {
            scene.retire(times.concluded(movement), Scene.Fate.DONE);
        } else if (movement.presumed() && trail.reversed() && !shunting) {
            scene.unname(movement);
        } else {
            return movement.withBody(trail.body(readings));
        }
        return naming.unknown(trail.origin(readings), shunting);
    }

    private boolean shunting(Movement movement, Rails.Exit exit) {
        if (rails.is(exit.section(), Section.Kind.BLOCK)) {
            return false;
        }
        return exit.signal()
                .filter(signal ->
                        signal.forTrains() || readings.signal(signal.id()).open())
                .map(signal -> {
                    Readings.OfSignal reading = readings.signal(signal.id());
                    return reading.shunting()
                            && (reading.open()
                                    || reading.closed().after(movement.head().entered()));
                })
                .orElse(movement.shunting());
    }

    /** A section that has just dropped belongs to the newcomer, not to those that had left it. */
    private boolean makeRoom(SectionId section, Movement newcomer) {
        Readings.OfSection reading = readings.section(section);
        if (reading.state() != Occupancy.OCCUPIED || !reading.since().equals(Moment.seen(scene.clock()))) {
            return false;
        }
        for (Movement other : scene.in(section)) {
            List<Foothold> body = other.body();
            int index = body.indexOf(other.foothold(section).orElseThrow());
            if (other.id() != newcomer.id() && index < body.size() - 1) {
                scene.put(other.withBody(body.subList(index + 1, body.size())));
            } else if (other.id() != newcomer.id()) {
                scene.put(other.labelled(other.label().doubted()));
            }
        }
        return true;
    }

    private Moment since(Rails.Exit exit) {
        return readings.section(exit.section()).occupied();
    }

    /** The section's dropping gives the time; where there is none to see, the closing of the signal does. */
    private Optional<Moment> seenTime(Rails.Exit exit, Foothold from, boolean shown) {
        Moment dropped = since(exit);
        Optional<Readings.OfSignal> signal =
                exit.signal().filter(Signal::forTrains).map(met -> readings.signal(met.id()));
        if (shown && dropped.exact() && !from.entered().after(dropped)) {
            if (signal.stream().allMatch(reading -> letIn(reading, dropped))) {
                return Optional.of(dropped);
            }
            if (dropped.within(RECENT, scene.clock())) {
                return Optional.of(Moment.estimated(dropped.at()));
            }
        }
        boolean blind = readings.is(exit.section(), Occupancy.UNKNOWN);
        return signal.filter(reading ->
                        reading.known() && !reading.open() && reading.closed().after(from.entered()))
                .map(reading -> blind
                        ? reading.closed()
                        : Moment.estimated(reading.closed().at()));
    }

    private static boolean letIn(Readings.OfSignal signal, Moment dropped) {
        return !signal.known()
                || (!signal.opened().after(dropped)
                        && (signal.open() || signal.closed().within(Trail.SIGNAL_LAG, dropped.at())));
    }

    /** Counts on from the last sighting as far as a station track, and back from the present beyond it. */
    private Moment estimate(Foothold from, List<Rails.Exit> rest) {
        Instant earliest = from.entered().at();
        Instant guess = scene.clock();
        if (rest.stream().anyMatch(exit -> rails.is(exit.section(), Section.Kind.TRACK))) {
            guess = earliest.plus(rails.runningTime(rails.heading(from)));
        } else {
            for (Rails.Exit exit : rest.subList(0, rest.size() - 1)) {
                guess = guess.minus(rails.runningTime(exit.into()));
            }
        }
        return Moment.estimated(Collections.max(List.of(earliest, Collections.min(List.of(guess, scene.clock())))));
    }
}
