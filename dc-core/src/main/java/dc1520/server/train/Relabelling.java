package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.DirectedSection;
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
                    old -> new TrainLabel(
                            old.run(),
                            renumber.number(),
                            false,
                            false,
                            old.consist(),
                            Optional.of(now),
                            naming.plan(old.run())
                                    .filter(CallMatcher::changesNumber)
                                    .isPresent()));
        } else if (edit instanceof TrainEdit.Describe describe) {
            relabel(
                    describe.run(),
                    old -> new TrainLabel(
                            old.run(),
                            old.number(),
                            old.system(),
                            old.doubtful(),
                            describe.consist().inLabel(),
                            Optional.of(now),
                            old.renumbered()));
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
        Optional<Movement> unreported = model.find(handOver.label().run())
                .filter(model::unreported)
                .filter(any -> model.neverRead(handOver.section()));
        if (unreported.isPresent()) {
            unreported
                    .filter(movement -> movement.label().yieldsTo(handOver.label()))
                    .ifPresent(movement -> identify(movement, handOver.label(), Optional.empty()));
            return;
        }
        // A train remembers the tracks and posts that it has left, and no other sections.
        List<Movement> candidates = model.layout().is(handOver.section(), Section.Kind.TRACK)
                        || model.layout()
                                .line()
                                .station(handOver.section().station())
                                .post()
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
            if (meant.get().label().yieldsTo(handOver.label())
                    && !knownBetterHere(meant.get(), handOver)
                    && !eitherContinues(
                            meant.get().label().run(), handOver.label().run())) {
                Instant entered = entries(meant.get(), handOver.section())
                        .filter(it -> it.within(SAME_STEP, handOver.entered()))
                        .map(FieldTime::at)
                        .findFirst()
                        .orElse(handOver.entered());
                identify(meant.get(), handOver.label(), handOver.next().map(next -> new Milestone(entered, next)));
            }
        } else if (model.find(handOver.label().run()).isEmpty() && stillThere(handOver)) {
            naming.taken(handOver.label());
            model.put(model.add(
                            handOver.label(),
                            naming.place(
                                    handOver.section(), handOver.direction(), FieldTime.estimated(handOver.entered())))
                    .withMilestone(handOver.next().map(next -> new Milestone(handOver.entered(), next))));
        }
    }

    /** Each area gives a train its next run by itself. Taking a neighbour's word would move the former run's rows to it. */
    private boolean eitherContinues(RunId one, RunId other) {
        return naming.goesOnAs(one, other) || naming.goesOnAs(other, one);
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
        Optional<PlannedRun> planned = naming.planned(number, model.clock());
        Optional<Movement> there = model.in(section).stream().findFirst();
        TrainLabel label = new TrainLabel(
                planned.map(PlannedRun::id)
                        .or(() -> there.flatMap(this::pathOfUnknown))
                        .orElseGet(() -> naming.unplannedRun(number)),
                planned.map(PlannedRun::number).orElse(number),
                false,
                false,
                there.map(movement -> movement.label().consist()).orElse(Consist.UNKNOWN),
                Optional.of(model.clock()));
        Direction direction = naming.direction(label, section);
        HeldSection place = naming.place(section, direction, FieldTime.estimated(model.clock()));
        Movement movement = there.orElseGet(() -> model.add(label, place));
        Movement placed = movement.presumed() ? movement.withBody(List.of(place)) : movement;
        identify(
                placed,
                label,
                naming.plan(label.run())
                        .filter(plan -> plan.repeatsAStation() || plan.changesNumber())
                        .flatMap(plan -> byTheClock(plan, placed)));
    }

    /** A train that was given a path before anybody knew its number keeps that path. */
    private Optional<RunId> pathOfUnknown(Movement movement) {
        return naming.plan(movement)
                .filter(any -> movement.label().system())
                .map(plan -> plan.run().id());
    }

    /** Nothing says which lap a train is on that a person names, so it is the one planned nearest to the present. */
    private Optional<Milestone> byTheClock(CallMatcher plan, Movement movement) {
        Optional<StationId> visited =
                movement.lastVisit().map(visit -> visit.track().station());
        StationId station = visited.or(() -> model.layout()
                        .way(model.layout().heading(movement.head()))
                        .flatMap(DirectedSection::to))
                .orElse(movement.head().section().station());
        return plan.nearest(station, model.clock())
                .map(call -> new Milestone(model.clock(), visited.isPresent() ? call + 1 : call));
    }

    /** A number is in one place only, so whatever else carried it is left with a system number, or goes. */
    private void identify(Movement found, TrainLabel label, Optional<Milestone> milestone) {
        Movement movement = found.label().run().equals(label.run())
                ? found
                : new UnreportedTrains(model, naming).withoutGuess(found);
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
        Movement named = movement.identified(label);
        model.put(naming.numbered(named.withMilestone(milestone.or(named::milestone))));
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
                place.shunting(),
                number.milestone(),
                place.typed().map(any -> TypedWay.NONE),
                Optional.empty()));
    }
}
