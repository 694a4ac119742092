package dc1520.server.train;

import dc1520.railway.id.StationId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.server.core.internal.RuleChange;
import java.time.Duration;
import java.time.Instant;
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
    private final TrainNaming naming;

    Timekeeping(TrackingModel model, TrainNaming naming) {
        this.naming = naming;
        this.model = model;
        this.layout = model.layout();
        this.readings = model.readings();
    }

    /** Notes that the head has just gone from one section into the next. */
    Movement stepped(Movement movement, HeldSection from, HeldSection into, Optional<Signal> signal) {
        if (layout.sameTrack(from.section(), into.section())) {
            return movement;
        }
        Movement moved = left(movement, from, into, signal);
        if (layout.is(into.section(), Section.Kind.TRACK)) {
            return cameOnto(moved, from, into);
        }
        if (layout.is(into.section(), Section.Kind.BLOCK)) {
            return layout.is(from.section(), Section.Kind.BLOCK) ? moved : tookTheLine(moved, from, into);
        }
        boolean intoPost = layout.is(from.section(), Section.Kind.BLOCK)
                && layout.line().station(into.section().station()).post();
        return intoPost
                ? begin(
                        moved,
                        StationVisit.begin(into, moved.label().number(), Optional.of(from.section()))
                                .departed(Optional.of(into.entered())))
                : moved;
    }

    private Movement left(Movement movement, HeldSection from, HeldSection into, Optional<Signal> signal) {
        Movement moved = movement;
        boolean transfer =
                signal.filter(met -> met.kind() == Signal.Kind.TRANSFER).isPresent()
                        || (keepsPlannedTrack()
                                && signal.filter(Signal::forTrains).isEmpty()
                                && layout.standsIn(into.section()));
        Optional<StationVisit> leaving = moved.openVisit()
                .filter(visit -> onTrackOf(visit, from) || layout.is(into.section(), Section.Kind.BLOCK));
        if (leaving.isPresent() && !movement.shunting() && !transfer) {
            StationVisit visit = leaving.get();
            if (visit.arrival().isEmpty()
                    && visit.throat()
                            .filter(it -> !readings.is(it, Occupancy.OCCUPIED))
                            .isPresent()) {
                visit = clearedAt(visit, into.entered())
                        ? visit.arrived(Optional.of(into.entered()), true)
                        : estimated(visit, into.entered().at(), signal);
            }
            if (model.followsGaps()
                    && visit.arrival().filter(at -> at.after(into.entered())).isPresent()) {
                visit = visit.arrived(
                        Optional.of(FieldTime.estimated(into.entered().at())), visit.exitOpen());
            }
            moved = moved.withLastVisit(visit.departed(Optional.of(into.entered())));
        }
        return moved;
    }

    private boolean clearedAt(StationVisit visit, FieldTime time) {
        FieldReadings.OfSection throat = readings.section(visit.throat().orElseThrow());
        return model.applies(RuleChange.PASS_OF_A_TRAIN_THAT_FILLS_ITS_TRACK)
                && time.exact()
                && throat.state() == Occupancy.CLEAR
                && throat.since().equals(time);
    }

    /** A train that has gone on from its planned track to another of the station is still on the same visit. */
    private boolean onTrackOf(StationVisit visit, HeldSection held) {
        return layout.sameTrack(visit.track(), held.section())
                || (keepsPlannedTrack()
                        && layout.is(held.section(), Section.Kind.TRACK)
                        && held.section().station().equals(visit.track().station()));
    }

    private boolean keepsPlannedTrack() {
        return model.applies(RuleChange.ROW_ON_PLANNED_TRACK);
    }

    /** Notes which line section it took, where that does not follow from the next station. */
    private Movement tookTheLine(Movement movement, HeldSection from, HeldSection into) {
        StationId station = from.section().station();
        return layout.way(layout.heading(into))
                .filter(way -> way.to()
                        .filter(to ->
                                layout.line().network().between(station, to).size() > 1)
                        .isPresent())
                .flatMap(way -> movement.lastVisit()
                        .filter(visit -> visit.track().station().equals(station))
                        .map(visit -> movement.withLastVisit(
                                visit.leftBy(way.section().id()))))
                .orElse(movement);
    }

    private Movement cameOnto(Movement moved, HeldSection from, HeldSection into) {
        Optional<StationVisit> here = moved.openVisit()
                .filter(visit -> visit.track().station().equals(into.section().station()));
        StationVisit arriving = StationVisit.begin(
                into, moved.label().number(), Optional.of(from.section()).filter(any -> !moved.shunting()));
        if (here.isEmpty()) {
            return begin(moved, arriving);
        }
        if (keepsPlannedTrack() && !moved.shunting() && naming.onPlannedTrack(moved, here.get())) {
            return moved;
        }
        if (here.get().starts() || moved.shunting()) {
            return moved.withLastVisit(here.get().movedTo(into.section()));
        }
        // The earlier arrival stands until the train is wholly on this track, for which it may be too long.
        return moved.withLastVisit(
                keepsPlannedTrack() ? arriving.arrived(here.get().arrival(), open(exit(moved))) : arriving);
    }

    private Movement begin(Movement movement, StationVisit visit) {
        return naming.numbered(movement.withVisits(
                Stream.concat(movement.visits().stream(), Stream.of(visit)).toList()));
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
        return last.filter(
                        visit -> layout.is(back.head().section(), Section.Kind.TRACK) && onTrackOf(visit, back.head()))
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
        Optional<HeldSection> cameOver = visit.throat().flatMap(movement::heldSection);
        Optional<HeldSection> outer = cameOver.flatMap(held -> beforeBothParts(movement, held));
        if (outer.isPresent() && visit.arrival().isPresent()) {
            return Optional.empty();
        }
        Optional<FieldReadings.OfSection> throat =
                outer.or(() -> cameOver).map(held -> readings.section(held.section()));
        if (throat.filter(it -> it.state() == Occupancy.CLEAR && it.since().exact())
                        .isPresent()
                && !visit.entered().after(throat.get().since())) {
            FieldTime cleared = throat.get().since();
            boolean fresh = visit.arrival()
                    .filter(known -> known.at().equals(cleared.at()) || !known.exact())
                    .isEmpty();
            return fresh
                    ? Optional.of(
                            visit.arrived(Optional.of(cleared), pastItsTrack(movement, visit) || open(exit(movement))))
                    : Optional.empty();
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

    /** While a train is on both parts of a divided track, the hindmost section that can tell whether its tail is in. */
    private Optional<HeldSection> beforeBothParts(Movement movement, HeldSection cameOver) {
        if (!keepsPlannedTrack()
                || !layout.standsIn(cameOver.section())
                || !readings.is(cameOver.section(), Occupancy.OCCUPIED)) {
            return Optional.empty();
        }
        int place = movement.body().indexOf(cameOver);
        while (place > 0 && layout.standsIn(movement.body().get(place).section())) {
            place--;
        }
        return Optional.of(movement.body().get(place));
    }

    private boolean pastItsTrack(Movement movement, StationVisit visit) {
        return keepsPlannedTrack()
                && layout.is(movement.head().section(), Section.Kind.TRACK)
                && !layout.sameTrack(visit.track(), movement.head().section());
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
        return layout.signalAtEnd(layout.heading(movement.head()));
    }

    private boolean open(Optional<Signal> signal) {
        return signal.map(met -> readings.signal(met.id()))
                .filter(it -> it.open() && !it.shunting())
                .isPresent();
    }
}
