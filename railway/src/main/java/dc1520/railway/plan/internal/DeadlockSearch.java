package dc1520.railway.plan.internal;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.StandingPlaces.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks for an order of moves in which every train reaches the end of its run, on any network and without regard to
 * time. A train whose whole way is free is taken off at once. When none is, trains are moved on to the next place
 * where they may wait, out of the way of others first. One thread uses it at a time.
 */
public final class DeadlockSearch {

    /** The search gives up after this many arrangements, so it may miss an order. It never finds a wrong one. */
    private static final int MOST_ARRANGEMENTS = 1500;

    /** A train that may run as far as a signal of this call, and no further. */
    public record Position(RunCall call, SignalId signal) {}

    /** A move that has yet to be tried, with the trains and their hindrance after it, and the moves that lead to it. */
    private record Step(Arrangement from, int train, Place to, int trains, int hindrance, int moves, int number) {}

    private static final Comparator<Step> MOST_PROMISING = Comparator.comparingInt(Step::trains)
            .thenComparingInt(Step::hindrance)
            .thenComparingInt(step -> -step.moves())
            .thenComparingInt(Step::number);

    private final RunRoutes routes;
    private final Map<SectionId, Integer> numbers = new HashMap<>();
    private Map<RunId, StandingPlaces> known = new HashMap<>();

    public DeadlockSearch(RunRoutes routes) {
        this.routes = routes;
        routes.line().stations().stream()
                .flatMap(station -> station.tracks().stream())
                .forEach(track -> numbers.put(track.section(), numbers.size()));
        routes.line().lineTracks().forEach(track -> numbers.put(track.blocks().get(0), numbers.size()));
    }

    /**
     * The runs that are left in the best order that is found; none if all can end.
     *
     * @param trains of those that queue for one signal, the foremost comes first
     */
    public Set<RunId> stuck(List<Position> trains) {
        return stuck(trains, Set.of());
    }

    /** @param avoided station tracks that a train takes only where it has no other */
    public Set<RunId> stuck(List<Position> trains, Set<SectionId> avoided) {
        learn(trains);
        return new Attempt(trains, avoided, -1).left(List::isEmpty);
    }

    /** Whether a run can reach its end while another stays where it is. One that is not among the trains can. */
    public boolean canEndWithout(List<Position> trains, Set<SectionId> avoided, RunId run, RunId staying) {
        List<RunId> ids = trains.stream().map(train -> train.call().run().id()).toList();
        int wanted = ids.indexOf(run);
        if (wanted < 0) {
            return true;
        }
        learn(trains);
        return !new Attempt(trains, avoided, ids.indexOf(staying))
                .left(left -> !left.contains(wanted))
                .contains(run);
    }

    private void learn(List<Position> trains) {
        Map<RunId, StandingPlaces> ways = new HashMap<>();
        for (Position train : trains) {
            PlannedRun run = train.call().run();
            StandingPlaces kept = known.get(run.id());
            ways.put(
                    run.id(), kept != null && kept.run() == run ? kept : new StandingPlaces(routes, run, this::number));
        }
        known = ways;
    }

    private int number(SectionId section) {
        return Objects.requireNonNull(numbers.get(section), section::key);
    }

    /** One search, from one arrangement of trains. */
    private final class Attempt {
        private final StandingPlaces[] ways;
        private final BitSet avoided = new BitSet();
        private final int staying;

        /** For each track, how many trains hold it in the arrangement under study. */
        private final int[] holders = new int[numbers.size()];

        private final Queue<Step> open = new PriorityQueue<>(MOST_PROMISING);
        private final Set<Arrangement> seen = new HashSet<>();
        private final Arrangement start;
        private int offered;

        Attempt(List<Position> trains, Set<SectionId> avoidedTracks, int staying) {
            this.staying = staying;
            ways = trains.stream()
                    .map(train ->
                            Objects.requireNonNull(known.get(train.call().run().id())))
                    .toArray(StandingPlaces[]::new);
            start = new Arrangement(ways.length);
            for (int train = 0; train < ways.length; train++) {
                Position position = trains.get(train);
                start.put(train, ways[train].at(position.call().index(), position.signal()));
            }
            avoidedTracks.stream().filter(numbers::containsKey).forEach(track -> avoided.set(number(track)));
        }

        /** The trains that are left when that is enough, or else the fewest that ever are. */
        Set<RunId> left(Predicate<List<Integer>> enough) {
            List<Integer> fewest = study(start, 0);
            while (!enough.test(fewest) && seen.size() < MOST_ARRANGEMENTS && !open.isEmpty()) {
                Step step = open.remove();
                Arrangement moved = step.from().copy();
                moved.put(step.train(), step.to());
                if (seen.add(moved)) {
                    List<Integer> left = study(moved.copy(), step.moves());
                    fewest = left.size() < fewest.size() || enough.test(left) ? left : fewest;
                }
            }
            return fewest.stream()
                    .map(train -> ways[train].run().id())
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }

        /** Takes off the trains that can end, offers the moves of the others, and gives those. */
        private List<Integer> study(Arrangement at, int moves) {
            takeOffThoseThatCanEnd(at);
            List<Integer> left = at.trains();
            int hindrance =
                    left.stream().mapToInt(train -> at.place(train).hindrance).sum();
            for (int train : left) {
                for (Place to : mayMove(at, train) ? targets(at, train, left) : List.<Place>of()) {
                    int after = hindrance - at.place(train).hindrance + to.hindrance;
                    open.add(new Step(at, train, to, left.size(), after, moves + 1, offered++));
                }
            }
            return left;
        }

        private void takeOffThoseThatCanEnd(Arrangement at) {
            Arrays.fill(holders, 0);
            at.trains().forEach(train -> hold(at.place(train), 1));
            for (boolean again = true; again; ) {
                again = false;
                for (int train : at.trains()) {
                    if (mayMove(at, train)) {
                        Place place = at.place(train);
                        hold(place, -1);
                        if (canEnd(train, place, new HashSet<>())) {
                            at.takeOff(train);
                            again = true;
                        } else {
                            hold(place, 1);
                        }
                    }
                }
            }
        }

        private boolean mayMove(Arrangement at, int train) {
            return train != staying && at.foremost(train);
        }

        private boolean canEnd(int train, Place from, Set<Place> visited) {
            List<Place> next = choices(train, from);
            for (Place place : next) {
                if (holding(place) == 0 && visited.add(place) && canEnd(train, place, visited)) {
                    return true;
                }
            }
            return next.isEmpty();
        }

        /** The places that a train can move on to, first those that the fewest others want next. */
        private List<Place> targets(Arrangement at, int train, List<Integer> trains) {
            Place from = at.place(train);
            hold(from, -1);
            List<Place> targets = new ArrayList<>();
            addTargets(at, train, from, targets, new HashSet<>());
            hold(from, 1);
            targets.sort(Comparator.comparingInt(place -> wanting(at, trains, place)));
            return targets;
        }

        /** A train runs through a place where it may not wait, if that is free. */
        private void addTargets(Arrangement at, int train, Place from, List<Place> targets, Set<Place> passed) {
            for (Place place : choices(train, from)) {
                int others = holding(place);
                if (!place.mayWait) {
                    if (others == 0 && passed.add(place)) {
                        addTargets(at, train, place, targets, passed);
                    }
                } else if (others == 0 || (others < place.room && others == at.queuing(place))) {
                    targets.add(place);
                }
            }
        }

        private int wanting(Arrangement at, List<Integer> trains, Place target) {
            int count = 0;
            for (int train : trains) {
                for (Place next : ways[train].after(at.place(train))) {
                    count += Arrays.equals(next.holds, target.holds) ? 1 : 0;
                }
            }
            return count;
        }

        private List<Place> choices(int train, Place from) {
            List<Place> all = ways[train].after(from);
            if (avoided.isEmpty()) {
                return all;
            }
            List<Place> wanted = all.stream()
                    .filter(place -> IntStream.of(place.holds).noneMatch(avoided::get))
                    .toList();
            return wanted.isEmpty() ? all : wanted;
        }

        private int holding(Place place) {
            int trains = 0;
            for (int track : place.holds) {
                trains += holders[track];
            }
            return trains;
        }

        private void hold(Place place, int change) {
            for (int track : place.holds) {
                holders[track] += change;
            }
        }
    }
}
