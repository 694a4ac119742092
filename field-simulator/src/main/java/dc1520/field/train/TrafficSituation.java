package dc1520.field.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.DeadlockSearch;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Where all trains are and how far each is routed, at one moment. It tells which steps are safe from deadlock. */
final class TrafficSituation {
    private final Line line;
    private final RunRoutes routes;
    private final DeadlockAnswers search;
    private final List<RoutedTrain> trains;
    private final List<DeadlockSearch.Position> positions;

    /** The tracks of vehicles that are going nowhere. */
    private final Set<SectionId> avoided = new HashSet<>();

    TrafficSituation(RunRoutes routes, DeadlockAnswers search, List<RoutedTrain> trains) {
        this.line = routes.line();
        this.routes = routes;
        this.search = search;
        this.trains = trains;
        positions = trains.stream()
                .flatMap(train -> train.position().stream())
                .sorted(Comparator.comparing(position -> position.signal().key()))
                .toList();
        trains.stream()
                .filter(train -> train.call()
                        .filter(call -> !(call.last() && call.run().stays()))
                        .isEmpty())
                .forEach(train -> train.track().ifPresent(track -> avoided.add(track.section())));
    }

    List<RoutedTrain> trains() {
        return trains;
    }

    /** Whether as many trains can still reach their ends with this one at a signal as can now. */
    boolean safeWith(RunCall call, SignalId signal) {
        List<DeadlockSearch.Position> moved = new ArrayList<>(positions);
        moved.removeIf(position -> position.call().of(call.run().id()));
        moved.add(new DeadlockSearch.Position(call, signal));
        Set<RunId> after = search.stuck(moved, avoided);
        return after.isEmpty()
                || after.size() <= search.stuck(positions, avoided).size();
    }

    /** Whether a run can reach its end while another stays where it is. */
    boolean getsBy(RunId run, RunId staying) {
        return search.canEndWithout(positions, avoided, run, staying);
    }

    /** Whether a train that left a call would meet another where the load of either forbids it. */
    boolean meetsOutOfGauge(RunCall call) {
        DirectedSection against = call.sectionAfter(line).orElseThrow().reversed();
        boolean own = routes.limits().meetsNoneOn(call.run(), against.section());
        return trains.stream()
                .filter(other ->
                        own || routes.limits().meetsNoneOn(other.train().run(), against.section()))
                .anyMatch(other -> other.call().stream()
                        .flatMapToInt(
                                end -> IntStream.range(other.train().journey().reached(), end.index()))
                        .anyMatch(index ->
                                other.train().run().sectionAfter(index, line).equals(Optional.of(against))));
    }

    /** Whether a train would find a track at a call, by the rule of {@link #leavesRoom}. */
    boolean hasRoom(RunCall call) {
        List<SectionId> tracks = routes.usableTracks(call);
        return tracks.isEmpty() || tracks.stream().anyMatch(track -> leavesRoom(call, track));
    }

    /**
     * Whether a train may take a track and leave one for each train that is coming over single track, and one for the
     * other direction. That keeps a station passable for a neighbour who sends a train without asking. A train that ends
     * there is about to be taken off, and one that is planned to be overtaken there does not count either.
     */
    boolean leavesRoom(RunCall call, SectionId track) {
        Station station = line.station(call.station());
        Direction direction = call.entering(line);
        Map<SectionId, Direction> held = new HashMap<>();
        List<SingleTrackDeadlockCheck.Claim> claims = new ArrayList<>();
        for (RoutedTrain other : trains) {
            RunCall theirs = other.call().map(this::pastPosts).orElse(null);
            if (theirs == null
                    || theirs.of(call.run().id())
                    || (theirs.last() && !theirs.run().stays())
                    || !theirs.station().equals(station.id())) {
                continue;
            }
            Direction their = theirs.entering(line);
            if (other.track().isPresent()) {
                boolean overtaken = their == direction && theirs.time().isAfter(call.time());
                held.put(other.track().get().section(), overtaken ? direction.opposite() : their);
            } else if (single(theirs.sectionBefore(line)) && !queuesBehind(other, call)) {
                claims.add(new SingleTrackDeadlockCheck.Claim(their, 0));
            }
        }
        if (routes.parts(track).stream().anyMatch(held::containsKey)) {
            return false;
        }
        return call.last()
                || !(single(call.sectionBefore(line)) || single(call.sectionAfter(line)))
                || new SingleTrackDeadlockCheck(routes, station.tracks(), held, claims)
                        .allow(line.stationTrack(track).orElseThrow(), direction);
    }

    private boolean queuesBehind(RoutedTrain other, RunCall call) {
        return trains.stream()
                .anyMatch(train -> train.call().equals(Optional.of(call))
                        && train.track().isEmpty()
                        && other.call()
                                .map(this::pastPosts)
                                .flatMap(theirs -> theirs.sectionBefore(line))
                                .equals(call.sectionBefore(line)));
    }

    /** This call or, if it is at a post, the next one at which a train can wait. */
    RunCall pastPosts(RunCall call) {
        return line.station(call.station()).post()
                ? call.next().map(this::pastPosts).orElse(call)
                : call;
    }

    private static boolean single(Optional<DirectedSection> way) {
        return way.filter(RunRoutes::singleTrack).isPresent();
    }
}
