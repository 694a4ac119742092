package dc1520.server.train;

import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a train's moves into arrivals and departures. */
final class Timekeeping {
    /** A throat that stays occupied this long after the head has left it no longer times the arrival. */
    private static final Duration THROAT_STUCK = Duration.ofMinutes(3);
    /** How long a train's tail is taken to follow its head onto a track, where that cannot be seen. */
    private static final Duration DRAWING_IN = Duration.ofSeconds(30);

    private final TrackingModel model;
    private final TrackLayout layout;
    private final FieldReadings readings;

    Timekeeping(TrackingModel model) {
        this.model = model;
        this.layout = model.layout();
        this.readings = model.readings();
    }

    /** Notes that the head has just gone from one section into the next. */
    Movement stepped(Movement movement, HeldSection from, HeldSection into, Optional<Signal> signal) {
        Movement moved = movement;
        boolean transfer =
                signal.filter(met -> met.kind() == Signal.Kind.TRANSFER).isPresent();
        Optional<StationVisit> leaving = moved.openVisit()
                .filter(visit -> visit.track().equals(from.section()) || layout.is(into.section(), Section.Kind.BLOCK));
        if (leaving.isPresent() && !movement.shunting() && !transfer) {
            StationVisit visit = leaving.get();
            if (visit.arrival().isEmpty()
                    && visit.throat()
                            .filter(it -> !readings.is(it, Occupancy.OCCUPIED))
                            .isPresent()) {
                visit = estimated(visit, into.entered().at(), signal);
            }
            if (model.followsGaps()
                    && visit.arrival().filter(at -> at.after(into.entered())).isPresent()) {
                visit = visit.arrived(
                        Optional.of(FieldTime.estimated(into.entered().at())), visit.exitOpen());
            }
            moved = moved.withLastVisit(visit.departed(Optional.of(into.entered())));
        }
        if (!layout.is(into.section(), Section.Kind.TRACK)) {
            return moved;
        }
        Optional<StationVisit> here = moved.openVisit()
                .filter(visit -> visit.track().station().equals(into.section().station()));
        StationVisit arriving = StationVisit.begin(
                into, moved.label().number(), Optional.of(from.section()).filter(any -> !movement.shunting()));
        if (here.isPresent()) {
            boolean timesArrival = !here.get().starts() && !movement.shunting();
            return moved.withLastVisit(timesArrival ? arriving : here.get().movedTo(into.section()));
        }
        return moved.withVisits(
                Stream.concat(moved.visits().stream(), Stream.of(arriving)).toList());
    }

    /** Takes the head back by one section, and with it the time that the step had given. */
    Movement steppedBack(Movement movement) {
        HeldSection head = movement.head();
        Movement back =
                movement.withBody(movement.body().subList(0, movement.body().size() - 1));
        Optional<StationVisit> last = movement.lastVisit();
        if (last.filter(visit ->
                        visit.track().equals(head.section()) && visit.entered().equals(head.entered()))
                .isPresent()) {
            return back.withVisits(
                    movement.visits().subList(0, movement.visits().size() - 1));
        }
        return last.filter(visit -> visit.track().equals(back.head().section()))
                .map(visit -> back.withLastVisit(visit.departed(Optional.empty())))
                .orElse(back);
    }

    /**
     * Gives the open visit anew if its arrival has changed. A train has arrived when the last throat section clears behind it. While the train still holds that section,
     * its dropping again shows that the clearing was a loss of shunt.
     */
    Optional<StationVisit> newArrival(Movement movement) {
        Optional<StationVisit> open = movement.openVisit().filter(visit -> !visit.starts());
        if (open.isEmpty() || movement.shunting()) {
            return Optional.empty();
        }
        StationVisit visit = open.get();
        Optional<FieldReadings.OfSection> throat =
                visit.throat().flatMap(movement::heldSection).map(held -> readings.section(held.section()));
        if (throat.filter(it -> it.state() == Occupancy.CLEAR && it.since().exact())
                        .isPresent()
                && !visit.entered().after(throat.get().since())) {
            FieldTime cleared = throat.get().since();
            boolean fresh = visit.arrival()
                    .filter(known -> known.at().equals(cleared.at()) || !known.exact())
                    .isEmpty();
            return fresh ? Optional.of(visit.arrived(Optional.of(cleared), open(exit(movement)))) : Optional.empty();
        }
        boolean inThroat = throat.filter(it -> it.state() == Occupancy.OCCUPIED).isPresent();
        if (inThroat
                && visit.arrival()
                        .filter(known ->
                                known.exact() && !known.after(throat.get().since()))
                        .isPresent()) {
            return Optional.of(visit.arrived(Optional.empty(), false));
        }
        if (model.followsGaps()
                && inThroat
                && !throat.get().since().exact()
                && visit.arrival().filter(known -> !known.exact()).isPresent()
                && visit.entered().at().plus(THROAT_STUCK).isAfter(model.clock())) {
            // The station is back, and shows that the tail is not in yet.
            return Optional.of(visit.arrived(Optional.empty(), false));
        }
        boolean foundIn = model.followsGaps()
                && throat.filter(it -> it.state() == Occupancy.CLEAR).isPresent();
        boolean overdue = visit.arrival().isEmpty()
                && (foundIn || model.reached(visit.entered().at().plus(inThroat ? THROAT_STUCK : DRAWING_IN)));
        return overdue ? concluded(movement).lastVisit() : Optional.empty();
    }

    /** Gives a train that is on a track an arrival, if it has none yet. */
    Movement concluded(Movement movement) {
        return movement.openVisit()
                .filter(visit -> !visit.starts() && visit.arrival().isEmpty())
                .map(visit -> movement.withLastVisit(estimated(visit, model.clock(), exit(movement))))
                .orElse(movement);
    }

    private StationVisit estimated(StationVisit visit, Instant latest, Optional<Signal> exit) {
        Instant guess = visit.entered().at().plus(DRAWING_IN);
        Instant arrival = TimeEstimates.earlier(model.followsGaps() ? withinGap(visit, guess) : guess, latest);
        return visit.arrived(Optional.of(FieldTime.estimated(arrival)), open(exit) || arrival.equals(latest));
    }

    /** The tail left the throat after that was last seen occupied, and before it was next seen clear. */
    private Instant withinGap(StationVisit visit, Instant guess) {
        FieldReadings.OfSection throat = readings.section(visit.throat().orElseThrow());
        if (throat.state() == Occupancy.UNKNOWN) {
            return TimeEstimates.later(guess, throat.since().at());
        }
        return throat.gap()
                .filter(gap -> !gap.until().isBefore(visit.entered().at()))
                .map(gap -> TimeEstimates.earlier(TimeEstimates.later(guess, gap.from()), gap.until()))
                .orElse(guess);
    }

    private Optional<Signal> exit(Movement movement) {
        Heading heading = layout.heading(movement.head());
        List<Step> steps = layout.line().graph().steps(heading);
        while (steps.size() == 1 && steps.get(0).next().section().equals(heading.section())) {
            steps = layout.line().graph().steps(steps.get(0).next());
        }
        return steps.stream().findFirst().flatMap(step -> layout.line().signalBefore(step.next()));
    }

    private boolean open(Optional<Signal> signal) {
        return signal.map(met -> readings.signal(met.id()))
                .filter(it -> it.open() && !it.shunting())
                .isPresent();
    }
}
