package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Works out the times of moves that were not seen, so that each lies within its gap and in the order of the moves. */
final class TimeEstimates {
    private final TrackingModel model;
    private final TrackLayout layout;
    private final FieldReadings readings;
    private final TrainNaming naming;

    TimeEstimates(TrackingModel model, TrainNaming naming) {
        this.model = model;
        this.layout = model.layout();
        this.readings = model.readings();
        this.naming = naming;
    }

    /** Whether any of these sections has been dark since the train's last step. */
    boolean crossGap(HeldSection from, List<TrackLayout.Exit> rest) {
        return model.followsGaps()
                && rest.stream()
                        .anyMatch(exit -> unreadSince(exit.section(), from).isAfter(FieldTime.NEVER.at()));
    }

    /**
     * When the head entered the first of the sections that it has still to be taken through. A train that was seen to
     * come out of the gap is counted back from there, as far as a station track. Any other is counted on from its last
     * sighting and its plan.
     *
     * @param hint a time that the indications suggest, which counts if it is possible
     */
    FieldTime entry(Movement movement, List<TrackLayout.Exit> rest, Optional<FieldTime> hint) {
        HeldSection from = movement.head();
        Instant earliest = later(from.entered().at(), unreadSince(rest.get(0).section(), from));
        earliest = later(
                earliest,
                movement.openVisit()
                        .flatMap(StationVisit::arrival)
                        .map(FieldTime::at)
                        .orElse(Instant.MIN));
        Instant latest = model.clock();
        Instant countedBack = latest;
        boolean seen = false;
        for (int i = rest.size() - 1; i >= 0; i--) {
            TrackLayout.Exit exit = rest.get(i);
            if (i < rest.size() - 1) {
                countedBack = countedBack.minus(layout.runningTime(exit.into()));
            }
            Optional<FieldTime> by = enteredBy(exit.section(), from);
            if (by.isPresent()) {
                latest = earlier(latest, by.get().at());
                countedBack = earlier(countedBack, latest);
                seen |= by.get().exact();
            }
        }
        boolean mayHaveStood = !seen || rest.stream().anyMatch(exit -> layout.is(exit.section(), Section.Kind.TRACK));
        Instant guess = mayHaveStood ? earlier(countedBack, leaves(movement)) : countedBack;
        // Only indications show that a train left before its time. Otherwise it ran faster than usual.
        Instant booked = planned(movement, from.section());
        guess = booked.isBefore(latest) ? later(guess, booked) : guess;
        Instant notBefore = earliest;
        guess = hint.map(FieldTime::at).filter(at -> !at.isBefore(notBefore)).orElse(guess);
        return FieldTime.estimated(later(from.entered().at(), earlier(later(guess, earliest), latest)));
    }

    /** When the train would reach the end of a candidate path, at its usual speed and never ahead of its plan. */
    Instant expected(CandidatePath candidate) {
        Instant time = leaves(candidate.movement());
        for (TrackLayout.Exit exit :
                candidate.exits().subList(0, candidate.exits().size() - 1)) {
            time = later(time.plus(layout.runningTime(exit.into())), planned(candidate.movement(), exit.section()));
        }
        return time;
    }

    /** When it would leave the section that its head is in. */
    private Instant leaves(Movement movement) {
        HeldSection head = movement.head();
        Duration running = movement.presumed() ? Duration.ZERO : layout.runningTime(layout.heading(head));
        return later(head.entered().at().plus(running), planned(movement, head.section()));
    }

    private Instant planned(Movement movement, SectionId section) {
        return layout.is(section, Section.Kind.TRACK)
                ? naming.bookedDeparture(movement, section.station()).orElse(Instant.MIN)
                : Instant.MIN;
    }

    /** When the section became unreadable. Before that it would have shown the train coming. */
    private Instant unreadSince(SectionId section, HeldSection from) {
        FieldReadings.OfSection reading = readings.section(section);
        if (reading.state() == Occupancy.UNKNOWN) {
            return reading.since().at();
        }
        return reading.gap()
                .filter(gap -> !gap.until().isBefore(from.entered().at()))
                .map(FieldReadings.Gap::from)
                .orElse(Instant.MIN);
    }

    /** The section's last change, which the train's entry cannot have followed. It is exact if it was a seen drop. */
    private Optional<FieldTime> enteredBy(SectionId section, HeldSection from) {
        FieldReadings.OfSection reading = readings.section(section);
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
