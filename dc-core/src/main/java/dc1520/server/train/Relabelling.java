package dc1520.server.train;

import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Applies what people and the neighbouring area say about who a train is. */
final class Relabelling {
    /** Two areas that time one step from the same reports agree to within this, even where they estimate. */
    private static final Duration SAME_STEP = Duration.ofSeconds(30);

    private final TrackingModel model;
    private final TrainNaming naming;

    Relabelling(TrackingModel model, TrainNaming naming) {
        this.model = model;
        this.naming = naming;
    }

    void apply(TrainEdit edit) {
        Instant now = model.clock();
        if (edit instanceof TrainEdit.Assign assign) {
            assign(assign.section(), assign.number());
        } else if (edit instanceof TrainEdit.Renumber renumber) {
            relabel(
                    renumber.run(),
                    old -> new TrainLabel(old.run(), renumber.number(), false, false, old.consist(), Optional.of(now)));
        } else if (edit instanceof TrainEdit.Describe describe) {
            relabel(
                    describe.run(),
                    old -> new TrainLabel(
                            old.run(),
                            old.number(),
                            old.system(),
                            old.doubtful(),
                            describe.consist(),
                            Optional.of(now)));
        } else if (edit instanceof TrainEdit.Remove remove) {
            model.find(remove.run()).ifPresent(movement -> model.retire(movement, TrackingModel.Fate.DONE));
        } else if (edit instanceof TrainEdit.Swap swap) {
            model.find(swap.run())
                    .ifPresent(one -> model.find(swap.other()).ifPresent(other -> {
                        moveInto(one, other);
                        moveInto(other, one);
                    }));
        }
    }

    /** A hand-over speaks of the train that entered the section at its time, never of one that came after it. */
    void apply(TrainHandOver word) {
        // A train remembers the tracks that it has left, and no other sections.
        List<Movement> candidates = model.layout().is(word.section(), Section.Kind.TRACK)
                ? model.movements()
                : model.movementSet().holding(List.of(word.section()));
        Optional<Movement> meant = candidates.stream()
                .filter(movement ->
                        entries(movement, word.section()).anyMatch(it -> it.within(SAME_STEP, word.entered())))
                .min(Comparator.comparing(
                        movement -> !movement.label().run().equals(word.label().run())))
                .or(() -> model.in(word.section()).stream()
                        .filter(movement -> movement.head().section().equals(word.section())
                                && !movement.head().entered().at().isAfter(word.entered()))
                        .findFirst())
                .filter(movement -> !anotherInTheDark(movement, word));
        if (meant.isPresent()) {
            if (meant.get().label().yieldsTo(word.label()) && !knownBetterHere(meant.get(), word)) {
                identify(meant.get(), word.label());
            }
        } else if (model.find(word.label().run()).isEmpty() && stillThere(word)) {
            naming.taken(word.label());
            model.add(word.label(), naming.place(word.section(), word.parity(), FieldTime.estimated(word.entered())));
        }
    }

    /** A neighbour's guess, as after a gap, does not take the run from a train that came to it from this area. */
    private boolean knownBetterHere(Movement movement, TrainHandOver word) {
        return model.followsGaps()
                && plannedOtherwise(movement, word)
                && movement.visits().stream()
                        .anyMatch(visit -> naming.inArea(visit.track().station())
                                && visit.entered().at().isBefore(word.entered()));
    }

    /** Trains wait in the dark where they were last seen, so the word may well speak of one that came after. */
    private boolean anotherInTheDark(Movement movement, TrainHandOver word) {
        return model.followsGaps()
                && model.readings().is(word.section(), Occupancy.UNKNOWN)
                && plannedOtherwise(movement, word);
    }

    private static boolean plannedOtherwise(Movement movement, TrainHandOver word) {
        return !movement.label().system()
                && !movement.label().run().equals(word.label().run())
                && word.label().edited().equals(movement.label().edited());
    }

    private boolean stillThere(TrainHandOver word) {
        FieldReadings.OfSection reading = model.readings().section(word.section());
        return reading.state() != Occupancy.CLEAR
                && model.in(word.section()).stream().allMatch(other -> anotherInTheDark(other, word))
                && !reading.since().at().isAfter(word.entered().plus(SAME_STEP));
    }

    private static Stream<FieldTime> entries(Movement movement, SectionId section) {
        return Stream.concat(
                movement.heldSection(section).map(HeldSection::entered).stream(),
                movement.visits().stream()
                        .filter(visit -> visit.track().equals(section))
                        .map(StationVisit::entered));
    }

    private void assign(SectionId section, String number) {
        Optional<PlannedRun> planned = naming.planned(number);
        Optional<Movement> there = model.in(section).stream().findFirst();
        TrainLabel label = new TrainLabel(
                planned.map(PlannedRun::id).orElseGet(() -> naming.unplannedRun(number)),
                planned.map(PlannedRun::number).orElse(number),
                false,
                false,
                there.map(movement -> movement.label().consist()).orElse(Consist.UNKNOWN),
                Optional.of(model.clock()));
        Parity parity = planned.map(PlannedRun::parity).orElse(TrainNumbers.parity(number));
        HeldSection place = naming.place(section, parity, FieldTime.estimated(model.clock()));
        Movement movement = there.orElseGet(() -> model.add(label, place));
        identify(movement.presumed() ? movement.withBody(List.of(place)) : movement, label);
    }

    /** A number is in one place only, so whatever else carried it is left with a system number, or goes. */
    private void identify(Movement movement, TrainLabel label) {
        for (Movement other : model.movements()) {
            if (other.id() != movement.id() && other.label().run().equals(label.run())) {
                model.retire(other, TrackingModel.Fate.DONE);
                if (!other.presumed() && model.readings().is(other.head().section(), Occupancy.OCCUPIED)) {
                    model.add(naming.systemLabel(other.head().parity()), other.head());
                }
            }
        }
        if (movement.presumed()) {
            model.unname(movement);
        }
        naming.taken(label);
        model.put(movement.identified(label));
    }

    private void relabel(RunId run, UnaryOperator<TrainLabel> change) {
        model.find(run).ifPresent(movement -> model.put(movement.identified(change.apply(movement.label()))));
    }

    /** The number keeps the calls it has finished, and takes over the other train's place and present stay. */
    private void moveInto(Movement number, Movement place) {
        List<StationVisit> visits = new ArrayList<>(number.visits());
        number.openVisit().ifPresent(open -> visits.remove(visits.size() - 1));
        place.openVisit()
                .ifPresent(open -> visits.add(open.numbered(number.label().number())));
        model.put(new Movement(
                number.id(),
                number.label().confirmed(model.clock()),
                place.body(),
                List.copyOf(visits),
                place.shunting()));
    }
}
