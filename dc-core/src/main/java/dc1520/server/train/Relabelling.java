package dc1520.server.train;

import dc1520.railway.id.Direction;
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

/** Applies people's edits and the neighbouring areas' hand-overs to the labels of trains. */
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
    void apply(TrainHandOver handOver) {
        // A train remembers the tracks that it has left, and no other sections.
        List<Movement> candidates = model.layout().is(handOver.section(), Section.Kind.TRACK)
                ? model.movements()
                : model.movementSet().holding(List.of(handOver.section()));
        Optional<Movement> meant = candidates.stream()
                .filter(movement ->
                        entries(movement, handOver.section()).anyMatch(it -> it.within(SAME_STEP, handOver.entered())))
                .min(Comparator.comparing(movement ->
                        !movement.label().run().equals(handOver.label().run())))
                .or(() -> model.in(handOver.section()).stream()
                        .filter(movement -> movement.head().section().equals(handOver.section())
                                && !movement.head().entered().at().isAfter(handOver.entered()))
                        .findFirst())
                .filter(movement -> !anotherInTheDark(movement, handOver));
        if (meant.isPresent()) {
            if (meant.get().label().yieldsTo(handOver.label()) && !knownBetterHere(meant.get(), handOver)) {
                identify(meant.get(), handOver.label());
            }
        } else if (model.find(handOver.label().run()).isEmpty() && stillThere(handOver)) {
            naming.taken(handOver.label());
            model.add(
                    handOver.label(),
                    naming.place(handOver.section(), handOver.direction(), FieldTime.estimated(handOver.entered())));
        }
    }

    /** A neighbour's guess, as after a gap, does not take the run from a train that came to it from this area. */
    private boolean knownBetterHere(Movement movement, TrainHandOver handOver) {
        return model.followsGaps()
                && plannedOtherwise(movement, handOver)
                && movement.visits().stream()
                        .anyMatch(visit -> naming.inArea(visit.track().station())
                                && visit.entered().at().isBefore(handOver.entered()));
    }

    /** Trains wait in the dark where they were last seen, so the hand-over may well speak of one that came after. */
    private boolean anotherInTheDark(Movement movement, TrainHandOver handOver) {
        return model.followsGaps()
                && model.readings().is(handOver.section(), Occupancy.UNKNOWN)
                && plannedOtherwise(movement, handOver);
    }

    private static boolean plannedOtherwise(Movement movement, TrainHandOver handOver) {
        return !movement.label().system()
                && !movement.label().run().equals(handOver.label().run())
                && handOver.label().edited().equals(movement.label().edited());
    }

    private boolean stillThere(TrainHandOver handOver) {
        FieldReadings.OfSection reading = model.readings().section(handOver.section());
        return reading.state() != Occupancy.CLEAR
                && model.in(handOver.section()).stream().allMatch(other -> anotherInTheDark(other, handOver))
                && !reading.since().at().isAfter(handOver.entered().plus(SAME_STEP));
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
        Direction direction = planned.map(PlannedRun::startDirection).orElse(TrainNumberFormat.direction(number));
        HeldSection place = naming.place(section, direction, FieldTime.estimated(model.clock()));
        Movement movement = there.orElseGet(() -> model.add(label, place));
        identify(movement.presumed() ? movement.withBody(List.of(place)) : movement, label);
    }

    /** A number is in one place only, so whatever else carried it is left with a system number, or goes. */
    private void identify(Movement movement, TrainLabel label) {
        for (Movement other : model.movements()) {
            if (other.id() != movement.id() && other.label().run().equals(label.run())) {
                model.retire(other, TrackingModel.Fate.DONE);
                if (!other.presumed() && model.readings().is(other.head().section(), Occupancy.OCCUPIED)) {
                    model.add(naming.systemLabel(other.head().direction()), other.head());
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
