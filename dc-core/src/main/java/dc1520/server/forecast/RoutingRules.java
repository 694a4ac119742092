package dc1520.server.forecast;

import dc1520.planner.internal.model.Plan;
import dc1520.planner.internal.search.Playout;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.routing.Decisions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Tells a playout what automatic routing would do under some decisions: when each train goes, and onto which track. */
final class RoutingRules implements Playout.Rules {
    /** No train waits longer than this many seconds for its turn by the policy. */
    private static final int ORDER_PATIENCE = 1500;

    /** A train waits this many seconds for its track to come free before it is given another. */
    private static final int TRACK_PATIENCE = 240;

    /** A train with explosives waits this many seconds at most for a passenger train to go. */
    private static final int PASSENGER_PATIENCE = 300;

    /** Seconds from a train's start until another can be put on its track. */
    private static final int TRACK_CLEARS = 70;

    private record Move(int train, int operation) {}

    private record Stop(RunId run, StationId station) {}

    private final Traffic traffic;
    private final Progress progress;
    private final StationRoom room;
    private final LineOrder order;
    private final ForbiddenMeetings consists;
    private final Map<Stop, String> chosenTracks = new HashMap<>();
    /** For each operation of each train, one more than the number of the train that a rule last made it wait for. */
    private final int[][] waitedFor;

    private final long[] started;
    /** For each train, those that a rule has made it wait for since its last move. */
    private final BitSet[] awaited;
    /** The trains that wait for room at a station ahead, which many others may make. */
    private final BitSet wantRoom = new BitSet();

    RoutingRules(Traffic traffic, Decisions decisions) {
        this.traffic = traffic;
        this.progress = new Progress(traffic);
        this.room = new StationRoom(traffic, progress);
        this.order = new LineOrder(traffic, decisions, progress, room);
        this.consists = new ForbiddenMeetings(traffic, progress);
        this.started = new long[traffic.trains.size()];
        this.waitedFor = traffic.trains.stream()
                .map(train -> new int[train.steps().size()])
                .toArray(int[][]::new);
        this.awaited = new BitSet[started.length];
        Arrays.setAll(awaited, train -> new BitSet());
        decisions.tracks().forEach(pin -> chosenTracks.putIfAbsent(new Stop(pin.run(), pin.station()), pin.track()));
    }

    /** The train for whose sake a rule last held an operation back. */
    Optional<Integer> waitedFor(Plan.Event event) {
        return Optional.of(waitedFor[event.train()][event.operation()] - 1).filter(train -> train >= 0);
    }

    @Override
    public long allowedFrom(int train, int operation, long ready, long now) {
        Step step = traffic.trains.get(train).steps().get(operation);
        Move move = new Move(train, operation);
        return switch (step.kind()) {
            case LINE -> behindLeader(train, step) ? now : Playout.NEVER;
            case RECEPTION -> {
                long from = behindLeader(train, step) ? reception(move, step, ready, now) : Playout.NEVER;
                yield from > now ? from : takingWayOn(move, step, ready, now);
            }
            case STAY -> progress.of(train).kind() == Step.Kind.ENTRY ? appearance(move, step, now) : now;
            case DEPARTURE -> takingWayOn(move, step, ready, now);
            case ENTRY, EXIT -> now;
        };
    }

    @Override
    public void started(int train, int operation, long now) {
        Step step = traffic.trains.get(train).steps().get(operation);
        boolean appears = step.kind() == Step.Kind.STAY && progress.of(train).kind() == Step.Kind.ENTRY;
        boolean takesLine = progress.takesLine(train, step);
        progress.move(train, step);
        awaited[train].clear();
        wantRoom.clear(train);
        if (appears || step.kind() == Step.Kind.RECEPTION) {
            room.take(train, step.visit(), step.berth());
        } else if (step.kind() == Step.Kind.DEPARTURE) {
            started[train] = step.visit() == 0 ? now : started[train];
            room.release(train, step.visit());
        }
        for (Passage passage : takesLine ? takenWith(train, step) : List.<Passage>of()) {
            if (needsRoom(passage)) {
                room.claimAhead(train, passage.visit() + 1);
            }
        }
    }

    /** Besides the trains that it waits for, those that come to its station or leave it change the room there. */
    @Override
    public boolean mayFree(int mover, int waiter) {
        if (awaited[waiter].get(mover)) {
            return true;
        }
        Step moved = progress.of(mover);
        if (moved.kind() == Step.Kind.LINE) {
            return false;
        }
        StationId station =
                traffic.journey(waiter).visit(progress.of(waiter).visit()).station();
        Journey journey = traffic.journey(mover);
        return wantRoom.get(waiter)
                || journey.visit(moved.visit()).station().equals(station)
                || (moved.kind() == Step.Kind.DEPARTURE
                        && journey.visit(moved.visit() + 1).station().equals(station));
    }

    /** Trains that are on a line track now may be in one part of it, and must still keep their order. */
    private boolean behindLeader(int train, Step step) {
        for (Passage other :
                traffic.passage(train, step.visit() - 1).map(Passage::sharing).orElse(List.of())) {
            if (other.visit() >= 0 || (other.train() == train && step.visit() == 0)) {
                break;
            }
            Step theirs = progress.of(other.train());
            boolean further = step.kind() == Step.Kind.LINE && theirs.part() > step.part();
            if (!further && !theirs.reached(0, Step.Kind.RECEPTION)) {
                awaited[train].set(other.train());
                return false;
            }
        }
        return true;
    }

    /** Another track is taken at once only if the wanted one is closed, is held, or must be kept for other trains. */
    private long reception(Move move, Step step, long ready, long now) {
        int train = move.train();
        Visit visit = traffic.journey(train).visit(step.visit());
        if (visit.routed()) {
            return now;
        }
        if (!room.admits(train, step.visit(), step.berth())) {
            wantRoom.set(train);
            return Playout.NEVER;
        }
        OptionalInt neighbour = room.keptApartFrom(train, visit, step.berth());
        if (neighbour.isPresent() && waitsForNeighbour(move, step, ready, now)) {
            return waits(move, neighbour.getAsInt(), Math.max(now, ready + PASSENGER_PATIENCE), now);
        }
        Berth wanted = wanted(visit);
        boolean soonFree = step.berth() != wanted
                && !wanted.runsThrough()
                && room.keptApartFrom(train, visit, wanted).isEmpty()
                && wanted.entering().firstOpen(now) == now
                && !room.held(train, visit, wanted)
                && room.admits(train, step.visit(), wanted);
        return soonFree ? ready + TRACK_PATIENCE : now;
    }

    /** A passenger train keeps away from explosives only if it has another track. A train with them does unless it can run through. */
    private boolean waitsForNeighbour(Move move, Step step, long ready, long now) {
        int train = move.train();
        Visit visit = traffic.journey(train).visit(step.visit());
        if (visit.call().boards()) {
            return visit.berths().stream()
                    .anyMatch(other -> !room.held(train, visit, other)
                            && other.entering().firstOpen(now) == now
                            && room.admits(train, step.visit(), other)
                            && room.keptApartFrom(train, visit, other).isEmpty());
        }
        return visit.dwell() > 0
                || traffic.passage(train, step.visit())
                        .filter(passage -> departure(move, passage, ready, now) > now)
                        .isPresent();
    }

    private Berth wanted(Visit visit) {
        String track = chosenTracks.get(new Stop(visit.call().run().id(), visit.station()));
        for (Berth berth : visit.berths()) {
            if (berth.way().track().equals(track)) {
                return berth;
            }
        }
        return visit.usual();
    }

    /** A train that has stopped waiting for others to arrive still waits for those that start from its track. */
    private long appearance(Move move, Step step, long now) {
        Journey journey = traffic.journey(move.train());
        if (journey.start() != Journey.Start.NOT_STARTED) {
            return now;
        }
        if (!room.canAppear(move.train())) {
            wantRoom.set(move.train());
            return Playout.NEVER;
        }
        long time = now;
        for (Forerunner before : traffic.inputs.forerunners(journey.remaining().run())) {
            int other = traffic.train(before.run()).orElseThrow();
            int visit = traffic.journey(other).visitAt(before.call());
            if ((before.starts() || step.part() > 0)
                    && visit <= traffic.trains.get(other).last()) {
                boolean been =
                        progress.of(other).reached(visit, before.starts() ? Step.Kind.DEPARTURE : Step.Kind.STAY);
                long gone = before.starts() ? started[other] + TRACK_CLEARS : now;
                boolean counts = before.starts() || before.atLatest() > journey.since();
                time = Math.max(time, counts ? waits(move, other, been ? gone : Playout.NEVER, now) : now);
            }
        }
        return time;
    }

    /** When a train may have the line tracks that it takes with a step. */
    private long takingWayOn(Move move, Step step, long ready, long now) {
        for (Passage passage :
                progress.takesLine(move.train(), step) ? takenWith(move.train(), step) : List.<Passage>of()) {
            long from = departure(move, passage, ready, now);
            if (from > now) {
                return from;
            }
        }
        return now;
    }

    private List<Passage> takenWith(int train, Step step) {
        List<Passage> passages = new ArrayList<>(1);
        for (int visit = step.visit(); visit <= traffic.journey(train).lastTakenWith(step.visit()); visit++) {
            traffic.passage(train, visit).ifPresent(passages::add);
        }
        return passages;
    }

    /** Whether a train sets out only with a track to arrive on. */
    private static boolean needsRoom(Passage passage) {
        return passage.leg().single()
                || !passage.leg().beside().isEmpty()
                || passage.journey().visit(passage.visit() + 1).outside().isPresent();
    }

    private long departure(Move move, Passage passage, long ready, long now) {
        Optional<Passage> first = takingLine(passage)
                .or(() -> passage.settled()
                        ? Optional.empty()
                        : facingBeyondPosts(passage)
                                .or(() -> consists.notToBeMet(passage))
                                .or(() -> order.firstByDecision(passage)));
        if (first.isPresent()) {
            return waits(move, first.get().train(), Playout.NEVER, now);
        }
        if (passage.settled()) {
            return now;
        }
        first = now < ready + ORDER_PATIENCE ? order.firstByPolicy(passage, now) : Optional.empty();
        if (first.isPresent()) {
            return waits(
                    move,
                    first.get().train(),
                    Math.min(ready + ORDER_PATIENCE, order.givenUp(first.get(), passage)),
                    now);
        }
        OptionalInt filling =
                needsRoom(passage) ? room.inTheWay(passage.train(), passage.visit() + 1) : OptionalInt.empty();
        wantRoom.set(passage.train(), filling.isPresent());
        return filling.isPresent() ? waits(move, filling.getAsInt(), Playout.NEVER, now) : now;
    }

    /** A train that is on the line track against this one, or that has its route onto it first. */
    private Optional<Passage> takingLine(Passage passage) {
        boolean before = true;
        for (Passage other : passage.sharing()) {
            before &= !other.equals(passage);
            boolean opposes = other.opposes(passage);
            boolean wellAhead = !opposes && other.visit() < 0 && other.journey().part() > 0;
            boolean waits = (opposes && progress.on(other))
                    || (before && other.settled() && !progress.entered(other) && !wellAhead);
            if (waits && other.train() != passage.train()) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    /** A train that would come to a post from the other side, and need the line track that this one would be on. */
    private Optional<Passage> facingBeyondPosts(Passage passage) {
        Passage toPost = passage;
        while (toPost.journey().visit(toPost.visit() + 1).post()) {
            Optional<Passage> beyond = traffic.passage(toPost.train(), toPost.visit() + 1);
            if (beyond.isEmpty()) {
                break;
            }
            for (Passage other : beyond.get().sharing()) {
                if (other.opposes(beyond.get())
                        && progress.on(other)
                        && other.journey()
                                .legAfter(other.visit() + 1)
                                .map(Leg::span)
                                .equals(Optional.of(toPost.leg().span()))) {
                    return Optional.of(other);
                }
            }
            toPost = beyond.get();
        }
        return Optional.empty();
    }

    private long waits(Move move, int other, long until, long now) {
        if (until > now) {
            waitedFor[move.train()][move.operation()] = other + 1;
            awaited[move.train()].set(other);
        }
        return until;
    }
}
