package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.DeadlockSearch;
import dc1520.railway.plan.internal.NonStopWays;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps trains out of deadlock, by two rules. No route may leave the trains in sight without an order in which all can
 * reach their ends. Within that, {@link TrackClaims} keeps tracks for the trains that are coming, unless the trains that
 * would then be waited for must themselves wait for this one, as they can on a ring.
 */
final class DeadlockAvoidance {

    private final Surroundings around;
    private final Line line;
    private final RunRoutes routes;
    private final TrackClaims claims;
    private final DeadlockSearch search;
    private final List<RoutedPath> paths;
    private @Nullable Set<RunId> stuck;

    DeadlockAvoidance(
            Surroundings around, RunRoutes routes, TrackClaims claims, DeadlockSearch search, List<RoutedPath> paths) {
        this.around = around;
        this.line = around.desk().line();
        this.routes = routes;
        this.claims = claims;
        this.search = search;
        this.paths = paths;
    }

    /**
     * Why a train may not leave a call by a line end.
     *
     * @param admitted whether it has been let on with this departure counted in, so that its room ahead is not judged again
     */
    Optional<Phrase> againstDeparture(RunCall call, LineEndId end, boolean admitted) {
        LineTrack track = line.lineTrackOf(end).orElseThrow();
        RunCall next = call.next().orElseThrow();
        // A train that may meet no other closes the section to the opposite direction, as on single track.
        if (track.single()
                || routes.limits().meetsNoneOn(call.run(), line.network().sectionOf(track))) {
            Optional<Phrase> obstacle = claims.opposing(track, line.end(end).outbound())
                    .map(train -> Phrase.of("wait.train-first", "train", train.number()))
                    .or(() -> unseenBeyondPosts(next))
                    .or(() -> claims.lacking(next)
                            .filter(full -> !admitted && !waitsInCircle(full) && !claimedInVain(full))
                            .map(full -> Phrase.of(
                                    "wait.no-berth",
                                    "station",
                                    line.station(full.station()).name())));
            if (obstacle.isPresent()) {
                return obstacle;
            }
        }
        return line.farEnd(end).flatMap(far -> line.end(far).entry()).flatMap(entry -> against(next, entry));
    }

    /**
     * Why a train may not take a reception or a transfer route.
     *
     * @param overdue whether it has waited so long that it goes before the trains that only claim a track there
     */
    Optional<Phrase> againstReception(RunCall call, Route route, boolean overdue) {
        List<SectionId> tracks = routes.firstTracks(route).toList();
        if (route.kind() == Route.Kind.RECEPTION
                && !claims.admits(call, tracks)
                && !(overdue && searches() && claims.admitsAlone(call, tracks) && stuck().isEmpty())
                && (claims.roomFor(call) || !waitsInCircle(call))) {
            return Optional.of(Phrase.of("wait.track-kept", "section", route.destination()));
        }
        return route.nextSignal().filter(signal -> !call.last()).flatMap(signal -> against(call, signal));
    }

    /** Names a train that would be locked in if one in sight had another plan, which keeps the calls that it is routed over. */
    Optional<RunId> lockedInBy(PlannedRun changed) {
        List<DeadlockSearch.Position> moved = new ArrayList<>();
        for (RoutedPath path : nearestFirst()) {
            Optional<RunCall> call = path.train().run().equals(changed.id())
                    ? path.call()
                            .filter(at -> at.index() < changed.calls().size()
                                    && changed.calls().get(at.index()).station().equals(path.station()))
                            .map(RunCall::index)
                            .or(() -> changed.nextIndexOf(path.station(), 0).stream()
                                    .boxed()
                                    .findFirst())
                            .map(index -> new RunCall(changed, index))
                    : path.onPlan(line);
            position(path, call).ifPresent(moved::add);
        }
        Set<RunId> before = stuck();
        return search.stuck(moved, avoided()).stream()
                .filter(run -> !before.contains(run) && !run.equals(changed.id()))
                .findFirst();
    }

    /** Whether a run can reach its end only after another has moved. */
    boolean waitsFor(RunId run, RunId other) {
        return searches() && !search.canEndWithout(positions(), avoided(), run, other) && !stuck().contains(run);
    }

    /** A train from an unequipped station is out before its departure is typed, and only the line end shows it. */
    private Optional<Phrase> unseenBeyondPosts(RunCall call) {
        Optional<DirectedSection> onward = call.sectionAfter(line)
                .filter(way -> line.station(call.station()).post() && RunRoutes.singleTrack(way));
        return onward.flatMap(way -> RunRoutes.usualTracks(way).stream().allMatch(track -> unseenOn(track, way))
                ? Optional.of(Phrase.of(
                        "wait.unseen-train",
                        "station",
                        line.station(way.to().orElseThrow()).name()))
                : call.next().flatMap(this::unseenBeyondPosts));
    }

    private boolean unseenOn(LineTrack track, DirectedSection way) {
        LineEndId end = track.start(way.direction()).orElseThrow();
        return !line.reports(way.to().orElseThrow())
                && around.desk().watched().contains(end.station())
                && around.picture().direction(end) == LineDirection.RECEPTION
                && around.picture().has(end, Flag.LINE_BUSY)
                && claims.opposing(track, way.direction()).isEmpty();
    }

    /** Names a train that would be locked in, if this one were let on as far as a signal. */
    private Optional<Phrase> against(RunCall call, SignalId signal) {
        if (!searches()) {
            return Optional.empty();
        }
        List<DeadlockSearch.Position> moved = positions();
        moved.removeIf(position -> position.call().of(call.run().id()));
        moved.add(new DeadlockSearch.Position(call, signal));
        Set<RunId> after = search.stuck(moved, avoided());
        if (after.isEmpty() || after.size() <= stuck().size()) {
            return Optional.empty();
        }
        return after.stream()
                .filter(run -> !call.of(run))
                .min(Comparator.comparing((RunId run) -> stuck().contains(run))
                        .thenComparingInt(run -> callsAway(call, run)))
                .map(run ->
                        Phrase.of("wait.deadlock", "train", around.switches().numberOf(run)));
    }

    /** How many calls further along a run another train is, for naming the nearest. */
    private int callsAway(RunCall call, RunId other) {
        return paths.stream()
                .filter(path -> path.train().run().equals(other))
                .flatMapToInt(path -> call.run().nextIndexOf(path.station(), Math.max(0, call.index() - 1)).stream())
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** Whether the trains that leave no room at a call wait for its train, at first hand or behind others. */
    private boolean waitsInCircle(RunCall wanted) {
        if (!searches()) {
            return false;
        }
        RunId run = wanted.run().id();
        Set<RunId> followed = new HashSet<>();
        Deque<RunCall> full = new ArrayDeque<>(List.of(wanted));
        while (!full.isEmpty()) {
            RunCall call = full.remove();
            for (RoutedPath rival : claims.rivals(call)) {
                RunId other = rival.train().run();
                if (rival.directionAt(call.station()) != call.entering(line)
                        || (queuesBehind(rival, call) && !claims.roomAlone(call))) {
                    continue;
                }
                if (other.equals(run) || waitsFor(other, run)) {
                    return true;
                }
                if (followed.add(other)) {
                    waitedAt(rival).forEach(full::add);
                }
            }
        }
        return false;
    }

    /** A train behind another on one line track waits for it, but is not why a station is full. */
    private boolean queuesBehind(RoutedPath rival, RunCall call) {
        return rival.following()
                && rival.line().isPresent()
                && claims.path(call.run())
                        .filter(own -> !own.following() && own.line().equals(rival.line()))
                        .isPresent();
    }

    /** Whether a free track is claimed by an opposing train that cannot have it before this one has moved. */
    private boolean claimedInVain(RunCall wanted) {
        return searches()
                && claims.roomAlone(wanted)
                && claims.rivals(wanted).stream()
                        .filter(rival -> rival.line().isPresent()
                                && !rival.following()
                                && rival.station().equals(wanted.station())
                                && rival.directionAt(wanted.station()) != wanted.entering(line))
                        .flatMap(rival -> rival.onPlan(line).stream())
                        .anyMatch(theirs -> !claims.roomAlone(theirs) || runsThroughOnlyAfter(theirs, wanted));
    }

    /** A train that may not wait at a station needs its way on as well as a track. */
    private boolean runsThroughOnlyAfter(RunCall theirs, RunCall wanted) {
        return !line.station(theirs.station()).post()
                && !new NonStopWays(routes).canWaitAt(theirs)
                && waitsFor(theirs.run().id(), wanted.run().id());
    }

    /** The calls at which a train lacks a track that it must have to go on. */
    private Stream<RunCall> waitedAt(RoutedPath path) {
        return path.onPlan(line).stream()
                .flatMap(call -> Stream.concat(
                        Stream.of(call).filter(at -> path.line().isPresent() && !claims.roomFor(at)),
                        call.next().flatMap(claims::lacking).stream()));
    }

    private Set<RunId> stuck() {
        if (stuck == null) {
            stuck = search.stuck(positions(), avoided());
        }
        return stuck;
    }

    /** Trains that are off their plans are a person's to move, and those at their ends are about to be taken off. */
    private List<DeadlockSearch.Position> positions() {
        return nearestFirst().stream()
                .flatMap(path -> position(path, path.onPlan(line)).stream())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<RoutedPath> nearestFirst() {
        return paths.stream()
                .sorted(Comparator.comparingDouble(RoutedPath::distance).thenComparing(RoutedPath::following))
                .toList();
    }

    private static Optional<DeadlockSearch.Position> position(RoutedPath path, Optional<RunCall> call) {
        return call.filter(at -> !(at.last() && path.line().isEmpty()))
                .flatMap(at -> path.limit().map(signal -> new DeadlockSearch.Position(at, signal)));
    }

    private Set<SectionId> avoided() {
        Set<SectionId> avoided = new HashSet<>(claims.closed());
        paths.stream()
                .filter(path -> path.onPlan(line).isEmpty() || (path.ending() && !path.takenOff()))
                .forEach(path -> path.berth().ifPresent(avoided::add));
        return avoided;
    }

    private boolean searches() {
        return around.desk().applies(RuleChange.ROUTING_SEARCHES_FOR_DEADLOCK);
    }
}
