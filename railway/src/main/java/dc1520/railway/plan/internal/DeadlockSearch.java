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
import org.jspecify.annotations.Nullable;

/**
 * Looks for an order of moves in which every train reaches the end of its run, on any network and without regard to
 * time. A train whose whole way is free is taken off at once. When none is, trains are moved on by one signal at a
 * time, those on the open line first. One thread uses it at a time.
 */
public final class DeadlockSearch {

    /** The search gives up after this many arrangements, so it may miss an order. It never finds a wrong one. */
    private static final int MOST_ARRANGEMENTS = 1500;

    /** A train that may run as far as a signal of this call, and no further. */
    public record Position(RunCall call, SignalId signal) {}

    /** Where each train stands, with null for those that have ended. */
    private record Arrangement(@Nullable Place[] places, int trains, int onLine, int moves, int number) {}

    private static final Comparator<Arrangement> MOST_PROMISING = Comparator.comparingInt(Arrangement::trains)
            .thenComparingInt(Arrangement::onLine)
            .thenComparingInt(arrangement -> -arrangement.moves())
            .thenComparingInt(Arrangement::number);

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
        private final Place[] starts;
        private final BitSet avoided = new BitSet();
        private final int staying;

        /** For each train, the one just ahead of it in the queue for its signal, or -1. */
        private final int[] leaders;

        /** For each track, how many trains hold it in the arrangement under study. */
        private final int[] holders = new int[numbers.size()];

        private final Queue<Arrangement> open = new PriorityQueue<>(MOST_PROMISING);
        private final Set<List<@Nullable Place>> seen = new HashSet<>();

        Attempt(List<Position> trains, Set<SectionId> avoidedTracks, int staying) {
            this.staying = staying;
            ways = trains.stream()
                    .map(train ->
                            Objects.requireNonNull(known.get(train.call().run().id())))
                    .toArray(StandingPlaces[]::new);
            starts = new Place[ways.length];
            leaders = new int[ways.length];
            Map<SignalId, Integer> lastInQueue = new HashMap<>();
            for (int train = 0; train < ways.length; train++) {
                Position position = trains.get(train);
                starts[train] = ways[train].at(position.call().index(), position.signal());
                leaders[train] = Objects.requireNonNullElse(lastInQueue.put(position.signal(), train), -1);
            }
            avoidedTracks.stream().filter(numbers::containsKey).forEach(track -> avoided.set(number(track)));
        }

        /** The trains that are left when that is enough, or else the fewest that ever are. */
        Set<RunId> left(Predicate<List<Integer>> enough) {
            List<Integer> fewest = IntStream.range(0, ways.length).boxed().toList();
            offer(Arrays.<@Nullable Place>copyOf(starts, starts.length), 0);
            for (int tried = 0; tried < MOST_ARRANGEMENTS && !enough.test(fewest) && !open.isEmpty(); tried++) {
                Arrangement next = open.remove();
                @Nullable Place[] places = next.places().clone();
                takeOffThoseThatCanEnd(places);
                List<Integer> left = IntStream.range(0, ways.length)
                        .filter(train -> places[train] != null)
                        .boxed()
                        .toList();
                fewest = left.size() < fewest.size() || enough.test(left) ? left : fewest;
                left.forEach(train -> offerMoves(places, train, next.moves() + 1));
            }
            return fewest.stream()
                    .map(train -> ways[train].run().id())
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }

        private void takeOffThoseThatCanEnd(@Nullable Place[] places) {
            Arrays.fill(holders, 0);
            for (Place place : places) {
                if (place != null) {
                    hold(place, 1);
                }
            }
            for (boolean again = true; again; ) {
                again = false;
                for (int train = 0; train < places.length; train++) {
                    Place place = places[train];
                    if (place != null && mayMove(places, train)) {
                        hold(place, -1);
                        if (canEnd(train, place, new HashSet<>())) {
                            places[train] = null;
                            again = true;
                        } else {
                            hold(place, 1);
                        }
                    }
                }
            }
        }

        private boolean mayMove(@Nullable Place[] places, int train) {
            int leader = leaders[train];
            return train != staying && (leader < 0 || places[leader] != starts[leader]);
        }

        private boolean canEnd(int train, Place from, Set<Place> visited) {
            List<Place> next = choices(train, from);
            for (Place place : next) {
                if (free(place) && visited.add(place) && canEnd(train, place, visited)) {
                    return true;
                }
            }
            return next.isEmpty();
        }

        private void offerMoves(@Nullable Place[] places, int train, int moves) {
            Place from = places[train];
            if (from == null || !mayMove(places, train)) {
                return;
            }
            hold(from, -1);
            List<Place> targets = new ArrayList<>(choices(train, from));
            targets.removeIf(place -> !free(place));
            hold(from, 1);
            targets.sort(Comparator.comparingInt(place -> wantedByOthers(places, train, place)));
            for (Place target : targets) {
                @Nullable Place[] moved = places.clone();
                moved[train] = target;
                offer(moved, moves);
            }
        }

        private int wantedByOthers(@Nullable Place[] places, int train, Place target) {
            int count = 0;
            for (int other = 0; other < places.length; other++) {
                Place place = places[other];
                if (other != train && place != null) {
                    for (Place next : ways[other].after(place)) {
                        count += Arrays.equals(next.holds, target.holds) ? 1 : 0;
                    }
                }
            }
            return count;
        }

        private void offer(@Nullable Place[] places, int moves) {
            if (seen.add(Arrays.asList(places))) {
                int trains = 0;
                int onLine = 0;
                for (Place place : places) {
                    trains += place == null ? 0 : 1;
                    onLine += place != null && place.onLine ? 1 : 0;
                }
                open.add(new Arrangement(places, trains, onLine, moves, seen.size()));
            }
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

        private boolean free(Place place) {
            for (int track : place.holds) {
                if (holders[track] > 0) {
                    return false;
                }
            }
            return true;
        }

        private void hold(Place place, int change) {
            for (int track : place.holds) {
                holders[track] += change;
            }
        }
    }
}
