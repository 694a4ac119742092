package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.track.Heading;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts trains on track that reports nothing where they are believed to be, and takes them off it. */
final class UnreportedTrains {
    /** A train on the line that nobody has typed anything about for this long is given up. */
    private static final Duration GIVEN_UP_AFTER = Duration.ofHours(3);

    private final TrackingModel model;
    private final TrackLayout layout;
    private final Line line;
    private final TrainNaming naming;

    UnreportedTrains(TrackingModel model, TrainNaming naming) {
        this.model = model;
        this.layout = model.layout();
        this.line = layout.line();
        this.naming = naming;
    }

    /** What is known of where a train is. */
    TypedWay wayOf(Movement movement) {
        return movement.typed()
                .filter(way -> way.last().isPresent())
                .orElseGet(() -> new TypedWay(
                        Optional.of(new TypedWay.Start(movement.head(), naming.nextCall(movement))), List.of()));
    }

    /** A new train, with no place of its own yet. */
    Movement create(TrainLabel label, HeldSection anywhere) {
        naming.taken(label);
        return new Movement(model.nextSerial(), label, List.of(anywhere), List.of(), false);
    }

    /** Puts a train at the end of a way. If nothing is known of it any more, its run is free again. */
    void place(Movement movement, TypedWay way) {
        Optional<TypedCall> last = way.last();
        Optional<HeldSection> head =
                last.map(this::placeOf).or(() -> way.start().map(TypedWay.Start::head));
        if (head.isEmpty()) {
            model.unname(model.revive(movement));
            return;
        }
        Movement moved = offTypedTrack(movement);
        int next = last.isPresent()
                ? last.get().call().map(call -> call + 1).orElse(naming.nextCall(moved))
                : way.start().orElseThrow().next();
        if (last.filter(call -> call.departure().isEmpty()).isPresent()) {
            StationVisit visit = StationVisit.begin(head.get(), moved.label().number(), Optional.empty());
            moved = moved.withVisits(
                    Stream.concat(moved.visits().stream(), Stream.of(visit)).toList());
        }
        // Its tail may still be on detected track.
        Stream<HeldSection> tail = movement.body().stream()
                .filter(held -> model.readings().is(held.section(), Occupancy.OCCUPIED)
                        && !held.section().equals(head.get().section()));
        model.revive(naming.numbered(
                moved.withBody(Stream.concat(last.isPresent() ? tail : Stream.empty(), head.stream())
                                .toList())
                        .shunting(false)
                        .withMilestone(Optional.of(new Milestone(model.clock(), next)))
                        .withTyped(last.map(any -> way))));
    }

    /** The train without the visit that stands for its typed stay on a track. */
    Movement offTypedTrack(Movement movement) {
        boolean standing = movement.typed().isPresent()
                && movement.openVisit().filter(StationVisit::starts).isPresent();
        return standing
                ? movement.withVisits(
                        movement.visits().subList(0, movement.visits().size() - 1))
                : movement;
    }

    /** The train as it was before it emerged, but for its place. */
    Movement beforeEmergence(Movement movement) {
        Instant at = movement.emergence().orElseThrow().at();
        return movement.withVisits(movement.visits().stream()
                        .filter(visit -> visit.entered().at().isBefore(at))
                        .toList())
                .withBody(List.of(movement.head()))
                .withEmergence(Optional.empty());
    }

    /** What emerged was a false occupancy or another train, so this one is where it was believed to be before. */
    void takeBack(Movement movement) {
        TypedWay before = movement.emergence().orElseThrow().before();
        Movement back = beforeEmergence(movement).labelled(movement.label().doubted(false));
        place(before.last().map(call -> back.withBody(List.of(placeOf(call)))).orElse(back), before);
    }

    /** If a train was only guessed to be what emerged, puts it back and gives what emerged as a movement of its own. */
    Movement withoutGuess(Movement movement) {
        Optional<Emergence> guess = movement.emergence()
                .filter(it -> !it.certain() && movement.typed().isEmpty());
        if (guess.isEmpty()) {
            return movement;
        }
        takeBack(movement);
        return new Movement(
                        model.nextSerial(),
                        movement.label(),
                        movement.body(),
                        visitsSinceEmergence(movement),
                        movement.shunting())
                .withEmergence(Optional.of(guess.get().of(TypedWay.NONE, false)));
    }

    static List<StationVisit> visitsSinceEmergence(Movement movement) {
        Instant at = movement.emergence().orElseThrow().at();
        return movement.visits().stream()
                .filter(visit -> !visit.entered().at().isBefore(at))
                .toList();
    }

    /** Retires a train that has ended its run, left the area's sight or not been heard of, and tells whether it did. */
    boolean retireIfDue(Movement movement) {
        HeldSection head = movement.head();
        boolean leaves = lineSection(movement)
                .filter(way -> way.to().filter(layout::watches).isEmpty())
                .isPresent();
        boolean done = leaves || naming.takenOff(movement);
        boolean stabled = layout.is(head.section(), Section.Kind.TRACK)
                && naming.inArea(head.section().station());
        if ((stabled && !done)
                || !model.reached(head.entered().at().plus(done ? PlannedRun.REMOVED_AFTER : GIVEN_UP_AFTER))) {
            return false;
        }
        model.retire(movement, done ? TrackingModel.Fate.DONE : TrackingModel.Fate.LOST);
        return true;
    }

    /** The line section that a train is on, or has been typed to have left for. */
    Optional<DirectedSection> lineSection(Movement movement) {
        return movement.typedCall()
                .flatMap(call -> call.way(line))
                .or(() -> layout.way(layout.heading(movement.head())));
    }

    /** On its track until it has left. Then in the first block, or just short of it if that would show the train. */
    HeldSection placeOf(TypedCall call) {
        FieldTime since = FieldTime.estimated(call.time());
        Optional<DirectedSection> way = call.way(line);
        if (way.isEmpty()) {
            Station station = line.station(call.station());
            SectionId section = station.track(call.track())
                    .map(track -> track.lastSection(call.direction()))
                    .orElseGet(() -> station.sections().get(0).id());
            return HeldSection.at(layout.heading(naming.place(section, call.direction(), since)), since, true);
        }
        Direction direction = way.get().direction();
        LineTrack track = Collections.min(
                way.get().section().tracks(),
                Comparator.comparing((LineTrack it) -> !it.start(direction)
                                .equals(call.leftBy().stream().findFirst()))
                        .thenComparing(it -> it.wrongFor(direction)));
        Heading outward = line.end(track.start(direction).orElseThrow()).outward();
        boolean blind = layout.watches(outward.section().station()) && model.neverRead(outward.section());
        return HeldSection.at(
                blind
                        ? outward
                        : line.graph().steps(outward.reversed()).get(0).next().reversed(),
                since,
                true);
    }
}
