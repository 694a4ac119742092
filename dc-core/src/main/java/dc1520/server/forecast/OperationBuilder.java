package dc1520.server.forecast;

import dc1520.planner.internal.model.Calendar;
import dc1520.planner.internal.model.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a stretch of a journey into the planner's operations. At each station a train has a reception, a stay and a
 * departure on each track that it may take, and between stations one operation for each part of the line track.
 */
final class OperationBuilder {
    /** Seconds from one train's arrival until another has its signal over the same rails. */
    private static final int TURNAROUND = 15;

    /** A follower at speed needs its signal this share of a headway sooner than one that starts from rest. */
    private static final double SIGHT = 0.3;

    private final Journey journey;
    private final int first;
    private final int last;
    /** When the train comes to the first of these visits, or did come. */
    private final int comes;

    private final Resources resources;
    private final DelayCost cost;
    private final List<Operation> operations = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    /** The operations that the next one follows. */
    private List<Integer> before = List.of();

    private OperationBuilder(Journey journey, int first, int last, int comes, Resources resources) {
        this.journey = journey;
        this.first = first;
        this.last = last;
        this.comes = comes;
        this.resources = resources;
        this.cost = new DelayCost(journey);
    }

    static PlannedTrain of(Journey journey, Times unhindered, int first, int last, Resources resources) {
        OperationBuilder builder = new OperationBuilder(journey, first, last, unhindered.arrivals[first], resources);
        builder.enter();
        for (int visit = first; visit < last; visit++) {
            builder.visit(visit);
            builder.line(visit + 1, 0, 0);
        }
        builder.visit(last);
        builder.exit();
        return new PlannedTrain(journey, unhindered, first, last, builder.operations, builder.steps);
    }

    /** The train holds from now on what it stands on, and what its reception route has locked. */
    private void enter() {
        List<Operation.Use> held = first == 0 ? resources.uses(resources.heldNow(journey), 0) : List.of();
        add(
                new Step(Step.Kind.ENTRY, first, journey.visit(first).usual(), journey.part(), 0),
                0,
                0,
                held,
                List.of(),
                Calendar.OPEN);
        comingTo(first)
                .ifPresent(
                        leg -> line(0, journey.part(), leg.running() - journey.since() - leg.reaches(journey.part())));
    }

    /** @param spent how much of the time that these parts take is already behind the train */
    private void line(int toVisit, int fromPart, int spent) {
        Leg leg = journey.legAfter(toVisit - 1).orElseThrow();
        Visit to = journey.visit(toVisit);
        List<Resource> kept = toVisit == 0 ? resources.heldNow(journey) : keptOn(toVisit - 1);
        for (int part = fromPart; part < leg.parts(); part++) {
            int done = leg.reaches(fromPart) + spent;
            int seconds = leg.reaches(part + 1) - (part == fromPart ? done : Math.max(done, leg.reaches(part)));
            List<Operation.Use> uses = resources.uses(kept, 0);
            if (toVisit > 0) {
                uses.addAll(resources.uses(lineAhead(toVisit - 1, part + 1), 0));
            }
            uses.add(resources.use(leg.part(part), part + 1 < leg.parts() ? following(leg, part) : 0));
            add(
                    new Step(Step.Kind.LINE, toVisit, to.usual(), part, 0),
                    0,
                    Math.max(0, seconds),
                    uses,
                    List.of(),
                    part == 0 && toVisit > 0
                            ? Calendar.of(List.of(), leg.calendar().slowings())
                            : Calendar.OPEN);
        }
    }

    /** How long a part stays closed after the train's head has left it. The first may be entered from rest, under a caution. */
    private static int following(Leg leg, int part) {
        return Math.max(0, leg.headway() - leg.running() / leg.parts())
                + (part == 0 ? 0 : (int) (leg.headway() * SIGHT));
    }

    private void visit(int index) {
        Visit visit = journey.visit(index);
        List<List<Integer>> ways = Collections.nCopies(visit.berths().size(), before);
        if (index == 0 && journey.start() == Journey.Start.NOT_STARTED) {
            ways = onEachWay(visit, ways, this::appearance);
        } else if (standsAt(index)) {
            ways = onEachWay(visit, ways, this::restOfStay);
        } else {
            ways = onEachWay(visit, ways, berth -> reception(index, berth));
            ways = onEachWay(visit, ways, berth -> stay(index, berth, 0, List.of()));
        }
        if (!visit.ends()) {
            ways = onEachWay(visit, ways, berth -> departure(index, berth));
        }
        before = ways.stream().flatMap(List::stream).toList();
    }

    /** Adds one step on each way through a station, after the last operations of that way, and gives the new last ones. */
    private List<List<Integer>> onEachWay(Visit visit, List<List<Integer>> ends, Consumer<Berth> step) {
        List<List<Integer>> added = new ArrayList<>(ends.size());
        for (int way = 0; way < ends.size(); way++) {
            before = ends.get(way);
            step.accept(visit.berths().get(way));
            added.add(before);
        }
        return added;
    }

    /** A train appears after those that are planned to arrive on its track first, or else when it has stopped waiting for them. */
    private void appearance(Berth berth) {
        List<Forerunner> awaited = resources.awaitedBy(journey);
        List<Integer> entry = before;
        stay(0, berth, comes, awaited.stream().map(resources::arrivalOf).toList());
        if (!awaited.isEmpty()) {
            int inTurn = before.get(0);
            before = entry;
            stay(0, berth, Math.max(comes, awaited.get(0).atLatest()), List.of());
            before = List.of(inTurn, before.get(0));
        }
    }

    private void reception(int index, Berth berth) {
        Visit visit = journey.visit(index);
        Optional<Leg> coming = comingTo(index);
        int approach = journey.legAfter(index - 1).map(Leg::approach).orElse(0);
        int reached = (index == first ? comes : visit.earliestArrival()) - berth.in();
        if (index == first && coming.isPresent()) {
            reached = journey.since();
        }
        // A route that is set, or that is at the edge of the scope, may have been set before now.
        boolean set = index == first && (visit.routed() || coming.isEmpty());
        int toArrival = (set ? Math.max(0, Math.min(approach, reached)) : approach) + berth.in();
        int earliest = reached - approach;
        int seconds = visit.dwell() > 0 ? toArrival : Math.max(0, toArrival + passing(index, berth));
        int release = Math.max(0, toArrival - seconds) + TURNAROUND;
        List<Operation.Use> uses = resources.uses(holding(visit, berth), 0);
        uses.addAll(resources.uses(berth.way().entering(), release));
        resources.awaitedArrival(visit.call()).ifPresent(arrival -> uses.add(resources.use(arrival, 0)));
        coming.ifPresent(leg -> uses.add(resources.use(leg.lastPart(), release)));
        Calendar calendar =
                visit.routed() ? Calendar.of(List.of(), berth.entering().slowings()) : berth.entering();
        if (takesWayOut(index, berth)) {
            uses.addAll(resources.uses(wayOut(index, berth), 0));
            earliest = Math.max(earliest, visit.heldUntil());
            calendar = withClosures(calendar, visit.leg().orElseThrow().calendar());
        }
        add(
                new Step(Step.Kind.RECEPTION, index, berth, 0, toArrival),
                earliest,
                seconds,
                distinct(uses),
                cost.receiving(visit, berth),
                calendar);
    }

    /** A train that may not wait on its track has its way out from its reception on, and so waits outside. */
    private boolean takesWayOut(int index, Berth berth) {
        return berth.runsThrough() && !journey.visit(index).routed();
    }

    private List<Resource> wayOut(int index, Berth berth) {
        List<Resource> way = new ArrayList<>(berth.way().leaving());
        if (index < last) {
            way.addAll(lineAhead(index, 0));
            way.addAll(keptOn(index));
        }
        return way;
    }

    /**
     * The parts of line tracks that a train holds from this part of a leg on. At its departure that is the first part.
     * If it must not be stopped at the leg's end, it is all that it has yet to run over.
     */
    private List<Resource> lineAhead(int index, int fromPart) {
        Leg leg = journey.visit(index).leg().orElseThrow();
        Visit to = journey.visit(index + 1);
        if (to.outside().isEmpty() || journey.committed(index)) {
            return fromPart == 0 ? List.of(leg.part(0)) : List.of();
        }
        List<Resource> parts = new ArrayList<>();
        IntStream.range(fromPart, leg.parts()).forEach(part -> parts.add(leg.part(part)));
        if (to.passedUnchecked() && index + 1 < last) {
            parts.addAll(lineAhead(index + 1, 0));
        }
        return parts;
    }

    private static Calendar withClosures(Calendar own, Calendar other) {
        return Calendar.of(
                Stream.concat(own.closures().stream(), other.closures().stream())
                        .toList(),
                own.slowings());
    }

    /** The first use of each resource. A way in and a way out may share some. */
    private static List<Operation.Use> distinct(List<Operation.Use> uses) {
        Set<Integer> used = new HashSet<>();
        return uses.stream().filter(use -> used.add(use.resource())).toList();
    }

    /** @param turns the arrivals of other trains that it comes after */
    private void stay(int index, Berth berth, int earliest, List<Resource> turns) {
        Visit visit = journey.visit(index);
        List<Operation.Use> uses = resources.uses(holding(visit, berth), 0);
        uses.addAll(resources.uses(turns, 0));
        waitsOnLine(index).ifPresent(part -> uses.add(resources.use(part, 0)));
        if (takesWayOut(index, berth)) {
            uses.addAll(resources.uses(wayOut(index, berth), 0));
        }
        add(
                new Step(Step.Kind.STAY, index, berth, turns.size(), 0),
                earliest,
                visit.dwell(),
                distinct(uses),
                cost.arriving(visit, index),
                Calendar.OPEN);
    }

    private void restOfStay(Berth berth) {
        Visit visit = journey.visit(0);
        int seconds = Math.max(0, comes + (visit.dwell() > 0 ? visit.dwell() : passing(0, berth)));
        List<Operation.Use> uses = resources.uses(resources.heldNow(journey), 0);
        add(new Step(Step.Kind.STAY, 0, berth, 0, 0), 0, seconds, uses, cost.arriving(visit, 0), Calendar.OPEN);
    }

    private void departure(int index, Berth berth) {
        Visit visit = journey.visit(index);
        Leg leg = visit.leg().orElseThrow();
        boolean there = standsAt(index);
        int seconds = lead(index) + berth.outFromRest() + leg.reaches(0);
        if (index == 0 && journey.committed(0) && visit.dwell() == 0 && journey.since() >= 0) {
            // Its signal opened some time ago, so it does not start from rest now.
            seconds += Math.min(0, journey.since() + (there ? 0 : berth.in()) + passing(index, berth));
        }
        List<Operation.Use> uses = resources.uses(
                there ? resources.tracksHeldNow(journey) : berth.way().standing(), TURNAROUND);
        uses.addAll(resources.uses(berth.way().leaving(), TURNAROUND));
        waitsOnLine(index).ifPresent(part -> uses.add(resources.use(part, TURNAROUND)));
        if (index < last) {
            uses.addAll(resources.uses(lineAhead(index, 0), 0));
            uses.addAll(resources.uses(keptOn(index), 0));
        }
        boolean committed = journey.committed(index);
        add(
                new Step(Step.Kind.DEPARTURE, index, berth, 0, 0),
                committed ? visit.booked() : visit.notBefore(),
                Math.max(0, seconds),
                uses,
                List.of(),
                Calendar.of(committed ? List.of() : leg.calendar().closures(), berth.leaving()));
    }

    /** A run that goes on beyond the planned stretch is judged by when it could end. */
    private void exit() {
        Visit visit = journey.visit(last);
        List<Operation.Cost> costs =
                visit.leg().map(leg -> cost.ending(latestPunctual(leg))).orElse(List.of());
        add(new Step(Step.Kind.EXIT, last, visit.usual(), 0, 0), 0, 0, List.of(), costs, Calendar.OPEN);
    }

    /** The last time at which the train can be clear of its last planned station, and still end its run on time. */
    private int latestPunctual(Leg leaving) {
        int seconds = -leaving.reaches(0);
        for (int index = last + 1; index < journey.visits().size(); index++) {
            Visit visit = journey.visit(index);
            seconds += journey.legAfter(index - 1).orElseThrow().running()
                    + visit.usual().in();
            seconds += visit.leg()
                    .map(leg -> visit.usual().out() + (visit.dwell() > 0 ? visit.dwell() + leg.startLoss() : 0))
                    .orElse(0);
        }
        return journey.visit(journey.visits().size() - 1).due() - seconds;
    }

    /** How long before a train passes its exit signal that must open. If it opens later, the train is as late as from rest. */
    private int lead(int index) {
        Visit visit = journey.visit(index);
        int loss = visit.leg().map(Leg::startLoss).orElse(0);
        return visit.dwell() > 0
                ? loss
                : Math.min(loss, journey.legAfter(index - 1).map(Leg::approach).orElse(loss));
    }

    /** From a pass until its departure operation can start. It is mostly negative. */
    private int passing(int index, Berth berth) {
        return berth.out() - berth.outFromRest() - lead(index);
    }

    private boolean standsAt(int index) {
        return index == 0 && journey.start() == Journey.Start.STANDING;
    }

    /** The leg that leads to a visit, if it is planned. */
    private Optional<Leg> comingTo(int index) {
        return index == first && index > 0 ? Optional.empty() : journey.legAfter(index - 1);
    }

    /** At a post a train has no track, and waits on the last part of the line. */
    private Optional<Resource> waitsOnLine(int index) {
        return comingTo(index).filter(leg -> journey.visit(index).post()).map(Leg::lastPart);
    }

    private List<Resource> holding(Visit visit, Berth berth) {
        List<Resource> held = new ArrayList<>(berth.way().standing());
        resources.share(visit).ifPresent(held::add);
        return held;
    }

    /** A train enters single track only when its direction's share of the next station is free, and may need the tracks beside it. */
    private List<Resource> keptOn(int index) {
        Leg leg = journey.visit(index).leg().orElseThrow();
        List<Resource> kept = new ArrayList<>(leg.beside());
        resources.share(journey.visit(index + 1)).filter(any -> leg.single()).ifPresent(kept::add);
        return kept;
    }

    private void add(
            Step step,
            int earliest,
            int seconds,
            List<Operation.Use> uses,
            List<Operation.Cost> costs,
            Calendar calendar) {
        int index = operations.size();
        before.forEach(op -> operations.get(op).successors().add(index));
        int latest = index == 0 ? 0 : Operation.UNBOUNDED;
        operations.add(
                new Operation(Math.max(0, earliest), latest, seconds, uses, new ArrayList<>(1), costs, calendar));
        steps.add(step);
        before = List.of(index);
    }
}
