package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Works out the times of moves that were not seen, so that each lies within its gap and in the order of the moves. */
final class Estimates {
    private final Scene scene;
    private final Rails rails;
    private final Readings readings;
    private final Naming naming;

    Estimates(Scene scene, Naming naming) {
        this.scene = scene;
        this.rails = scene.rails();
        this.readings = scene.readings();
        this.naming = naming;
    }

    /** Whether any of these sections has been dark since the train's last step. */
    boolean crossGap(Foothold from, List<Rails.Exit> rest) {
        return scene.followsGaps()
                && rest.stream()
                        .anyMatch(exit -> unreadSince(exit.section(), from).isAfter(Moment.NEVER.at()));
    }

    /**
     * When the head entered the first of the sections that it has still to be taken through. A train that was seen to
     * come out of the gap is counted back from there, as far as a station track. Any other is counted on from its last
     * sighting and its plan.
     *
     * @param hint a time that the indications suggest, which counts if it is possible
     */
    Moment entry(Movement movement, List<Rails.Exit> rest, Optional<Moment> hint) {
        Foothold from = movement.head();
        Instant earliest = later(from.entered().at(), unreadSince(rest.get(0).section(), from));
        earliest = later(
                earliest,
                movement.openVisit().flatMap(Visit::arrival).map(Moment::at).orElse(Instant.MIN));
        Instant latest = scene.clock();
        Instant countedBack = latest;
        boolean seen = false;
        for (int i = rest.size() - 1; i >= 0; i--) {
            Rails.Exit exit = rest.get(i);
            if (i < rest.size() - 1) {
                countedBack = countedBack.minus(rails.runningTime(exit.into()));
            }
            Optional<Moment> by = enteredBy(exit.section(), from);
            if (by.isPresent()) {
                latest = earlier(latest, by.get().at());
                countedBack = earlier(countedBack, latest);
                seen |= by.get().exact();
            }
        }
        boolean mayHaveStood = !seen || rest.stream().anyMatch(exit -> rails.is(exit.section(), Section.Kind.TRACK));
        Instant guess = mayHaveStood ? earlier(countedBack, leaves(movement)) : countedBack;
        // Only indications show that a train left before its time. Otherwise it ran faster than usual.
        Instant booked = planned(movement, from.section());
        guess = booked.isBefore(latest) ? later(guess, booked) : guess;
        Instant notBefore = earliest;
        guess = hint.map(Moment::at).filter(at -> !at.isBefore(notBefore)).orElse(guess);
        return Moment.estimated(later(from.entered().at(), earlier(later(guess, earliest), latest)));
    }

    /** When the train would reach the end of a trail, at its usual speed and never ahead of its plan. */
    Instant expected(Trail trail) {
        Instant time = leaves(trail.movement());
        for (Rails.Exit exit : trail.exits().subList(0, trail.exits().size() - 1)) {
            time = later(time.plus(rails.runningTime(exit.into())), planned(trail.movement(), exit.section()));
        }
        return time;
    }

    /** When it would leave the section that its head is in. */
    private Instant leaves(Movement movement) {
        Foothold head = movement.head();
        Duration running = movement.presumed() ? Duration.ZERO : rails.runningTime(rails.heading(head));
        return later(head.entered().at().plus(running), planned(movement, head.section()));
    }

    private Instant planned(Movement movement, SectionId section) {
        return rails.is(section, Section.Kind.TRACK)
                ? naming.bookedDeparture(movement, section.station()).orElse(Instant.MIN)
                : Instant.MIN;
    }

    /** Until then the section would have shown the train coming. */
    private Instant unreadSince(SectionId section, Foothold from) {
        Readings.OfSection reading = readings.section(section);
        if (reading.state() == Occupancy.UNKNOWN) {
            return reading.since().at();
        }
        return reading.gap()
                .filter(gap -> !gap.until().isBefore(from.entered().at()))
                .map(Readings.Gap::from)
                .orElse(Instant.MIN);
    }

    /** The section's last change, which the train's entry cannot have followed. It is exact if it was a seen drop. */
    private Optional<Moment> enteredBy(SectionId section, Foothold from) {
        Readings.OfSection reading = readings.section(section);
        return Optional.of(reading.since())
                .filter(since ->
                        reading.state() != Occupancy.UNKNOWN && !from.entered().after(since));
    }

    static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
