package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.server.core.internal.RuleChange;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Moves a train along a candidate path, and works out when it entered each section on the way. */
final class TrainMover {
    /** An occupation that began this recently may be the train's own, though no signal let it in. */
    private static final Duration RECENT = Duration.ofMinutes(3);

    private final TrackingModel model;
    private final TrackLayout layout;
    private final FieldReadings readings;
    private final TrainNaming naming;
    private final Timekeeping times;
    private final TimeEstimates estimates;

    TrainMover(TrackingModel model, TrainNaming naming, Timekeeping times) {
        this.model = model;
        this.layout = model.layout();
        this.readings = model.readings();
        this.naming = naming;
        this.times = times;
        this.estimates = new TimeEstimates(model, naming);
    }

    Movement along(CandidatePath candidate) {
        Movement movement = setOff(candidate);
        List<TrackLayout.Exit> exits = candidate.exits();
        for (int i = 0; i < exits.size(); i++) {
            TrackLayout.Exit exit = exits.get(i);
            HeldSection from = movement.head();
            boolean shown = model.unexplained(exit.section()) || makeRoom(exit.section(), movement);
            List<TrackLayout.Exit> rest = exits.subList(i, exits.size());
            Optional<FieldTime> seen = seenTime(exit, from, shown);
            FieldTime entered = seen.filter(FieldTime::exact).isEmpty() && estimates.crossGap(from, rest)
                    ? estimates.entry(movement, rest, seen)
                    : seen.orElseGet(() -> estimate(from, rest));
            HeldSection into = HeldSection.at(
                    exit.into(),
                    behindOthers(exit.section(), entered),
                    !shown || from.entered().after(since(exit)));
            List<HeldSection> body = new ArrayList<>(movement.body());
            body.removeIf(held -> held.section().equals(exit.section()));
            body.add(into);
            movement = movement.withBody(body).shunting(shunting(movement, exit));
            movement = model.put(times.stepped(movement, from, into, exit.signal()));
        }
        return movement;
    }

    /** Trains leave a block in the order of their times of entry, so a guessed one is never that of a train ahead. */
    private FieldTime behindOthers(SectionId section, FieldTime entered) {
        FieldTime time = entered;
        if (!entered.exact()
                && layout.is(section, Section.Kind.BLOCK)
                && readings.is(section, Occupancy.OCCUPIED)
                && model.applies(RuleChange.ORDER_KEPT_BETWEEN_SHARED_BLOCKS)) {
            for (Movement other : model.in(section)) {
                if (other.head().section().equals(section)
                        && other.head().entered().at().equals(time.at())) {
                    time = FieldTime.estimated(time.at().plusMillis(1));
                }
            }
        }
        return time;
    }

    /** Stock that has ended its run leaves as another train, and so does one that leaves against its plan. */
    private Movement setOff(CandidatePath candidate) {
        Movement movement = candidate.movement();
        boolean shunting = shunting(movement, candidate.exits().get(0));
        if (naming.ended(movement)) {
            model.retire(times.concluded(movement), TrackingModel.Fate.DONE);
        } else if (movement.presumed() && candidate.reversed() && !shunting) {
            model.unname(movement);
        } else {
            return movement.withBody(candidate.body(readings)).withTyped(Optional.empty());
        }
        return naming.unknown(candidate.origin(readings), shunting);
    }

    private boolean shunting(Movement movement, TrackLayout.Exit exit) {
        if (layout.is(exit.section(), Section.Kind.BLOCK)) {
            return false;
        }
        return exit.signal()
                .filter(signal ->
                        signal.forTrains() || readings.signal(signal.id()).open())
                .map(signal -> {
                    FieldReadings.OfSignal reading = readings.signal(signal.id());
                    return reading.shunting()
                            && (reading.open()
                                    || reading.closed().after(movement.head().entered()));
                })
                .orElse(movement.shunting());
    }

    /** Gives a section that has just dropped to the train that enters it, and takes it from those that had left it. */
    private boolean makeRoom(SectionId section, Movement newcomer) {
        FieldReadings.OfSection reading = readings.section(section);
        if (reading.state() != Occupancy.OCCUPIED || !reading.since().equals(FieldTime.seen(model.clock()))) {
            return false;
        }
        for (Movement other : model.in(section)) {
            List<HeldSection> body = other.body();
            int index = body.indexOf(other.heldSection(section).orElseThrow());
            if (other.id() != newcomer.id() && index < body.size() - 1) {
                model.put(other.withBody(body.subList(index + 1, body.size())));
            } else if (other.id() != newcomer.id()) {
                model.put(other.labelled(other.label().doubted()));
            }
        }
        return true;
    }

    private FieldTime since(TrackLayout.Exit exit) {
        return readings.section(exit.section()).occupied();
    }

    /** The time of entry is when the section dropped or, if that was not seen, when the signal closed. */
    private Optional<FieldTime> seenTime(TrackLayout.Exit exit, HeldSection from, boolean shown) {
        FieldTime dropped = since(exit);
        Optional<FieldReadings.OfSignal> signal =
                exit.signal().filter(Signal::forTrains).map(met -> readings.signal(met.id()));
        if (shown && dropped.exact() && !from.entered().after(dropped)) {
            if (signal.stream().allMatch(reading -> letIn(reading, dropped))) {
                return Optional.of(dropped);
            }
            if (dropped.within(RECENT, model.clock())) {
                return Optional.of(FieldTime.estimated(dropped.at()));
            }
        }
        boolean blind = readings.is(exit.section(), Occupancy.UNKNOWN);
        return signal.filter(reading ->
                        reading.known() && !reading.open() && reading.closed().after(from.entered()))
                .map(reading -> blind
                        ? reading.closed()
                        : FieldTime.estimated(reading.closed().at()));
    }

    private static boolean letIn(FieldReadings.OfSignal signal, FieldTime dropped) {
        return !signal.known()
                || (!signal.opened().after(dropped)
                        && (signal.open() || signal.closed().within(CandidatePath.SIGNAL_LAG, dropped.at())));
    }

    /**
     * Estimates a time of entry: forward from the last one seen as far as a station track, and back from the present
     * beyond it.
     */
    private FieldTime estimate(HeldSection from, List<TrackLayout.Exit> rest) {
        Instant earliest = from.entered().at();
        Instant guess = model.clock();
        if (rest.stream().anyMatch(exit -> layout.is(exit.section(), Section.Kind.TRACK))) {
            guess = earliest.plus(layout.runningTime(layout.heading(from)));
        } else {
            for (TrackLayout.Exit exit : rest.subList(0, rest.size() - 1)) {
                guess = guess.minus(layout.runningTime(exit.into()));
            }
        }
        return FieldTime.estimated(Collections.max(List.of(earliest, Collections.min(List.of(guess, model.clock())))));
    }
}
