package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Side;
import dc1520.railway.line.Signal;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.track.Heading;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides which train has come from unreported track onto detected track. It is the first that is known to be on that
 * line section. Failing one, it is the train that is expected there first, and its number is uncertain until a departure
 * is typed.
 */
final class EmergenceRules {
    /** In metres a second, stops aside. */
    private static final double USUAL_SPEED = 17;

    /** From a station's exit signal to its first block. */
    private static final Duration LEAVING = Duration.ofMinutes(1);

    /** A step from an unreported section into a reported one, for a train that has come along a line section. */
    record Boundary(Heading from, TrackLayout.Exit exit, LineTrack track, DirectedSection way) {

        StationId station() {
            return way.from().orElseThrow();
        }
    }

    /** @param expected when it would leave the boundary's station */
    private record Guess(Optional<Movement> movement, TrainLabel label, int next, Instant expected) {}

    private final TrackingModel model;
    private final TrackLayout layout;
    private final Line line;
    private final TrainNaming naming;
    private final TrainMover mover;
    private final UnreportedTrains unreported;

    EmergenceRules(TrackingModel model, TrainNaming naming, TrainMover mover, UnreportedTrains unreported) {
        this.model = model;
        this.layout = model.layout();
        this.line = layout.line();
        this.naming = naming;
        this.mover = mover;
        this.unreported = unreported;
    }

    /** The ways into a section from unreported track, for trains from a station that the area watches. */
    List<Boundary> boundaries(SectionId section) {
        if (!layout.nextToUnreported(section)) {
            return List.of();
        }
        List<Boundary> found = new ArrayList<>();
        for (Direction direction : Direction.values()) {
            for (Heading into : layout.entrances(section, direction)) {
                line.graph().steps(into.reversed()).stream()
                        .map(back -> back.next().reversed())
                        .filter(from -> layout.unreported(from.section()))
                        .findFirst()
                        .flatMap(from -> boundary(from, into))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<Boundary> boundary(Heading from, Heading into) {
        Heading onLine = layout.is(into.section(), Section.Kind.BLOCK) ? into : from;
        TrackLayout.Exit exit =
                new TrackLayout.Exit(into, line.signalBefore(into).filter(it -> it.kind() != Signal.Kind.BLOCK), false);
        return layout.way(onLine)
                .filter(way -> way.from().filter(layout::watches).isPresent())
                .map(way -> new Boundary(
                        from, exit, line.lineTrackOf(onLine.section()).orElseThrow(), way));
    }

    /**
     * Moves a train over a boundary whose section has just become occupied, and tells whether there was any.
     *
     * @param mayGuess false while the occupancy may be that of a train which has only just left the section
     */
    boolean emerge(Boundary boundary, boolean mayGuess) {
        List<Movement> known = model.movements().stream()
                .filter(movement -> comesAlong(movement, boundary))
                .sorted(Comparator.comparing((Movement movement) -> tookAnotherTrack(movement, boundary))
                        .thenComparing(movement -> movement.head().entered().at()))
                .toList();
        if (!known.isEmpty()) {
            Movement first = known.get(0);
            cross(doubtIfPassed(first, known, boundary), boundary, unreported.wayOf(first), true);
            return true;
        }
        List<Guess> guesses = mayGuess ? guesses(boundary) : List.of();
        if (guesses.isEmpty()) {
            boolean letIn = mayGuess && boundary.exit().signal().isPresent();
            if (letIn) {
                cross(
                        unreported.create(naming.systemLabel(boundary.way().direction()), before(boundary)),
                        boundary,
                        TypedWay.NONE,
                        false);
            }
            return letIn;
        }
        Guess guess = Collections.min(guesses, Comparator.comparing(Guess::expected));
        Movement movement = guess.movement().orElseGet(() -> unreported.create(guess.label(), before(boundary)));
        boolean doubt = guesses.size() > 1 || guess.movement().isEmpty();
        cross(
                movement.labelled(movement.label()
                                .doubted(doubt || movement.label().doubtful()))
                        .withMilestone(Optional.of(new Milestone(model.clock().minusMillis(1), guess.next()))),
                boundary,
                guess.movement().map(unreported::wayOf).orElse(TypedWay.NONE),
                false);
        return true;
    }

    /**
     * Gives a section that a train has left, and that has dropped again, to a train that is known to be coming. While the
     * first train was near, that could not be told from a loss of shunt.
     */
    void follow(HeldSection left) {
        if (model.unexplained(left.section())
                && model.readings().section(left.section()).occupied().after(left.entered())) {
            boundaries(left.section()).stream()
                    .filter(boundary -> boundary.exit().signal().isEmpty()
                            && boundary.exit().into().direction() == left.direction())
                    .findFirst()
                    .ifPresent(boundary -> emerge(boundary, false));
        }
    }

    /** Notes the emergence of a train that has been found just inside a boundary, if that is where it is. */
    Movement noted(Movement found) {
        HeldSection head = found.head();
        return boundaries(head.section()).stream()
                .filter(boundary -> boundary.exit().into().equals(layout.heading(head)))
                .findFirst()
                .map(boundary -> found.withEmergence(
                        Optional.of(emergence(boundary, head.entered().at(), false, TypedWay.NONE))))
                .orElse(found);
    }

    /** A typed train may show on any of the line tracks, since which it took is only inferred. */
    private boolean comesAlong(Movement movement, Boundary boundary) {
        return model.unreported(movement)
                && unreported.lineSection(movement).equals(Optional.of(boundary.way()))
                && (movement.typed().isPresent()
                        || line.lineTrackOf(movement.head().section()).equals(Optional.of(boundary.track())));
    }

    /** A train that may be on another line track may have been passed by the next, so neither number is sure. */
    private Movement doubtIfPassed(Movement first, List<Movement> known, Boundary boundary) {
        if (known.size() < 2 || leftBy(first).size() < 2 || tookAnotherTrack(known.get(1), boundary)) {
            return first;
        }
        model.put(known.get(1).labelled(known.get(1).label().doubted()));
        return first.labelled(first.label().doubted());
    }

    private static List<LineEndId> leftBy(Movement movement) {
        return movement.typedCall().map(TypedCall::leftBy).orElse(List.of());
    }

    private static boolean tookAnotherTrack(Movement movement, Boundary boundary) {
        List<LineEndId> ends = leftBy(movement);
        return !ends.isEmpty()
                && boundary.track()
                        .start(boundary.way().direction())
                        .filter(ends::contains)
                        .isEmpty();
    }

    private void cross(Movement movement, Boundary boundary, TypedWay before, boolean certain) {
        Movement ready = naming.numbered(unreported.offTypedTrack(movement)).withBody(List.of(before(boundary)));
        Movement moved = mover.along(new CandidatePath(ready, false, List.of(boundary.exit()), 0));
        model.put(moved.withBody(List.of(moved.head()))
                .withEmergence(
                        Optional.of(emergence(boundary, moved.head().entered().at(), certain, before))));
    }

    private HeldSection before(Boundary boundary) {
        Instant dropped =
                model.readings().section(boundary.exit().section()).occupied().at();
        return HeldSection.at(boundary.from(), FieldTime.estimated(dropped.minusSeconds(1)), true);
    }

    private Emergence emergence(Boundary boundary, Instant at, boolean certain, TypedWay before) {
        double metres = boundary.track().blocksFor(boundary.way().direction()).stream()
                .takeWhile(layout::unreported)
                .mapToDouble(block -> line.section(block).length())
                .sum();
        return new Emergence(
                boundary.exit().section(),
                at,
                boundary.station(),
                boundary.way().section().id(),
                at.minus(LEAVING).minus(over(metres, USUAL_SPEED)),
                certain,
                before);
    }

    private List<Guess> guesses(Boundary boundary) {
        if (line.station(boundary.station()).equipped()) {
            return List.of();
        }
        Stream<Guess> seen = model.movements().stream()
                .filter(this::outOfSight)
                .flatMap(movement -> guess(movement, boundary).stream());
        Stream<Guess> unseen =
                naming.notYetSeen(boundary.station(), model.clock()).flatMap(plan -> guess(plan, boundary).stream());
        return Stream.concat(seen, unseen).toList();
    }

    /** The last reported section may still hold the tail of a train that is well past it, or be falsely occupied. */
    private boolean outOfSight(Movement movement) {
        return !naming.ended(movement)
                && (model.unreported(movement)
                        || layout.exits(layout.heading(movement.head()), model.readings()).stream()
                                .anyMatch(exit -> layout.unreported(exit.section())));
    }

    /** A train that can have got here through unequipped stations alone, by its plan if it has one. */
    private Optional<Guess> guess(Movement movement, Boundary boundary) {
        Instant since = movement.head().entered().at();
        Optional<CallMatcher> plan = naming.plan(movement);
        Optional<Integer> present = plan.flatMap(it -> it.present(movement));
        if (present.isEmpty()) {
            return leadsTo(movement, boundary)
                    ? Optional.of(new Guess(Optional.of(movement), movement.label(), naming.nextCall(movement), since))
                    : Optional.empty();
        }
        PlannedRun run = plan.orElseThrow().run();
        double metres = 0;
        for (int call = present.get();
                call < run.calls().size() && unequipped(run.calls().get(call));
                call++) {
            Optional<DirectedSection> way = run.sectionAfter(call, line);
            if (way.equals(Optional.of(boundary.way()))) {
                Instant expected = TimeEstimates.later(
                        since.plus(over(metres, USUAL_SPEED)),
                        run.calls().get(call).time());
                boolean inTime =
                        !since.plus(over(metres, SteppingRules.TOP_SPEED)).isAfter(model.clock());
                return inTime
                        ? Optional.of(new Guess(Optional.of(movement), movement.label(), call + 1, expected))
                        : Optional.empty();
            }
            metres += way.map(DirectedSection::length).orElse(0.0);
        }
        return Optional.empty();
    }

    /** A run that has been at no station so far whose indications the area gets. */
    private Optional<Guess> guess(CallMatcher plan, Boundary boundary) {
        List<PlannedCall> calls = plan.run().calls();
        return plan.nearest(boundary.station(), model.clock())
                .filter(call -> plan.run().sectionAfter(call, line).equals(Optional.of(boundary.way())))
                .filter(call -> calls.subList(0, call).stream()
                        .allMatch(earlier -> !layout.watches(earlier.station()) || unequipped(earlier)))
                .map(call -> new Guess(
                        Optional.empty(),
                        TrainLabel.of(plan.run()),
                        call + 1,
                        calls.get(call).time()));
    }

    /** Whether a train can reach the boundary through unequipped stations, without turning back. */
    private boolean leadsTo(Movement movement, Boundary boundary) {
        HeldSection head = movement.head();
        Deque<DirectedSection> open = new ArrayDeque<>(unreported
                .lineSection(movement)
                .map(List::of)
                .orElseGet(() -> waysOut(head.section().station(), Side.ahead(head.direction()))));
        Set<DirectedSection> tried = new HashSet<>();
        for (DirectedSection way = open.poll(); way != null; way = open.poll()) {
            if (tried.add(way)
                    && way.to().filter(to -> !line.station(to).equipped()).isPresent()) {
                open.addAll(waysOut(
                        way.to().orElseThrow(), line.network().sideEntered(way).opposite()));
            }
        }
        return tried.contains(boundary.way());
    }

    private List<DirectedSection> waysOut(StationId station, Side side) {
        return line.network().leaving(station).stream()
                .filter(way -> line.network().sideLeft(way) == side)
                .toList();
    }

    private boolean unequipped(PlannedCall call) {
        return line.has(call.station()) && !line.station(call.station()).equipped();
    }

    private static Duration over(double metres, double speed) {
        return Duration.ofSeconds((long) (metres / speed));
    }
}
