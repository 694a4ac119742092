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

    private final Scene scene;
    private final Naming naming;

    Relabelling(Scene scene, Naming naming) {
        this.scene = scene;
        this.naming = naming;
    }

    void apply(TrainEdit edit) {
        Instant now = scene.clock();
        if (edit instanceof TrainEdit.Assign assign) {
            assign(assign.section(), assign.number());
        } else if (edit instanceof TrainEdit.Renumber renumber) {
            relabel(
                    renumber.run(),
                    old -> new Label(old.run(), renumber.number(), false, false, old.consist(), Optional.of(now)));
        } else if (edit instanceof TrainEdit.Describe describe) {
            relabel(
                    describe.run(),
                    old -> new Label(
                            old.run(),
                            old.number(),
                            old.system(),
                            old.doubtful(),
                            describe.consist(),
                            Optional.of(now)));
        } else if (edit instanceof TrainEdit.Remove remove) {
            scene.find(remove.run()).ifPresent(movement -> scene.retire(movement, Scene.Fate.DONE));
        } else if (edit instanceof TrainEdit.Swap swap) {
            scene.find(swap.run())
                    .ifPresent(one -> scene.find(swap.other()).ifPresent(other -> {
                        moveInto(one, other);
                        moveInto(other, one);
                    }));
        }
    }

    /** A hand-over speaks of the train that entered the section at its time, never of one that came after it. */
    void apply(HandOver word) {
        // A train remembers the tracks that it has left, and no other sections.
        List<Movement> candidates = scene.rails().is(word.section(), Section.Kind.TRACK)
                ? scene.movements()
                : scene.fleet().holding(List.of(word.section()));
        Optional<Movement> meant = candidates.stream()
                .filter(movement ->
                        entries(movement, word.section()).anyMatch(it -> it.within(SAME_STEP, word.entered())))
                .min(Comparator.comparing(
                        movement -> !movement.label().run().equals(word.label().run())))
                .or(() -> scene.in(word.section()).stream()
                        .filter(movement -> movement.head().section().equals(word.section())
                                && !movement.head().entered().at().isAfter(word.entered()))
                        .findFirst())
                .filter(movement -> !anotherInTheDark(movement, word));
        if (meant.isPresent()) {
            if (meant.get().label().yieldsTo(word.label()) && !knownBetterHere(meant.get(), word)) {
                identify(meant.get(), word.label());
            }
        } else if (scene.find(word.label().run()).isEmpty() && stillThere(word)) {
            naming.taken(word.label());
            scene.add(word.label(), naming.place(word.section(), word.parity(), Moment.estimated(word.entered())));
        }
    }

    /** A neighbour's guess, as after a gap, does not take the run from a train that came to it from this area. */
    private boolean knownBetterHere(Movement movement, HandOver word) {
        return scene.followsGaps()
                && plannedOtherwise(movement, word)
                && movement.visits().stream()
                        .anyMatch(visit -> naming.inArea(visit.track().station())
                                && visit.entered().at().isBefore(word.entered()));
    }

    /** Trains wait in the dark where they were last seen, so the word may well speak of one that came after. */
    private boolean anotherInTheDark(Movement movement, HandOver word) {
        return scene.followsGaps()
                && scene.readings().is(word.section(), Occupancy.UNKNOWN)
                && plannedOtherwise(movement, word);
    }

    private static boolean plannedOtherwise(Movement movement, HandOver word) {
        return !movement.label().system()
                && !movement.label().run().equals(word.label().run())
                && word.label().edited().equals(movement.label().edited());
    }

    private boolean stillThere(HandOver word) {
        Readings.OfSection reading = scene.readings().section(word.section());
        return reading.state() != Occupancy.CLEAR
                && scene.in(word.section()).stream().allMatch(other -> anotherInTheDark(other, word))
                && !reading.since().at().isAfter(word.entered().plus(SAME_STEP));
    }

    private static Stream<Moment> entries(Movement movement, SectionId section) {
        return Stream.concat(
                movement.foothold(section).map(Foothold::entered).stream(),
                movement.visits().stream()
                        .filter(visit -> visit.track().equals(section))
                        .map(Visit::entered));
    }

    private void assign(SectionId section, String number) {
        Optional<PlannedRun> planned = naming.planned(number);
        Optional<Movement> there = scene.in(section).stream().findFirst();
        Label label = new Label(
                planned.map(PlannedRun::id).orElseGet(() -> naming.unplannedRun(number)),
                planned.map(PlannedRun::number).orElse(number),
                false,
                false,
                there.map(movement -> movement.label().consist()).orElse(Consist.UNKNOWN),
                Optional.of(scene.clock()));
        Parity parity = planned.map(PlannedRun::parity).orElse(Numbers.parity(number));
        Foothold place = naming.place(section, parity, Moment.estimated(scene.clock()));
        Movement movement = there.orElseGet(() -> scene.add(label, place));
        identify(movement.presumed() ? movement.withBody(List.of(place)) : movement, label);
    }

    /** A number is in one place only, so whatever else carried it is left with a system number, or goes. */
    private void identify(Movement movement, Label label) {
        for (Movement other : scene.movements()) {
            if (other.id() != movement.id() && other.label().run().equals(label.run())) {
                scene.retire(other, Scene.Fate.DONE);
                if (!other.presumed() && scene.readings().is(other.head().section(), Occupancy.OCCUPIED)) {
                    scene.add(naming.systemLabel(other.head().parity()), other.head());
                }
            }
        }
        if (movement.presumed()) {
            scene.unname(movement);
        }
        naming.taken(label);
        scene.put(movement.identified(label));
    }

    private void relabel(RunId run, UnaryOperator<Label> change) {
        scene.find(run).ifPresent(movement -> scene.put(movement.identified(change.apply(movement.label()))));
    }

    /** The number keeps the calls it has finished, and takes over the other train's place and present stay. */
    private void moveInto(Movement number, Movement place) {
        List<Visit> visits = new ArrayList<>(number.visits());
        number.openVisit().ifPresent(open -> visits.remove(visits.size() - 1));
        place.openVisit()
                .ifPresent(open -> visits.add(open.numbered(number.label().number())));
        scene.put(new Movement(
                number.id(),
                number.label().confirmed(scene.clock()),
                place.body(),
                List.copyOf(visits),
                place.shunting()));
    }
}
