package dc1520.server.routing;

import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.internal.NoCrossings;
import dc1520.railway.plan.internal.NonStopWays;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.railway.route.Route;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.routing.internal.BarWording;
import dc1520.server.train.Train;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds what the consists of trains forbid on the line section that one of them is about to take. */
final class ConsistRules {

    /** A train with explosives waits no longer than this for a passenger train to go, which may be waiting for it. */
    private static final Duration PASSENGER_PATIENCE = Duration.ofMinutes(5);

    /** A run that is later than this is no longer waited for unseen. */
    private static final Duration LATEST = Duration.ofHours(6);

    private final Surroundings around;
    private final Line line;
    private final RunRoutes routes;
    private final NonStopWays ways;
    private final NoCrossings crossings;
    private final TrackChoice choice;
    private final List<RoutedPath> paths;

    ConsistRules(Surroundings around, RunRoutes routes, List<RoutedPath> paths) {
        this.around = around;
        this.line = around.desk().line();
        this.routes = routes;
        this.ways = new NonStopWays(routes);
        this.choice = new TrackChoice(around, routes);
        this.crossings = new NoCrossings(routes);
        this.paths = paths;
    }

    Optional<Phrase> againstLeaving(RunCall call, LineTrack track) {
        if (!applies()) {
            return Optional.empty();
        }
        List<RoutedPath> others =
                paths.stream().filter(path -> !call.of(path.train().run())).toList();
        return barredAhead(call)
                .or(() -> outOfGaugeMeeting(call, track, others))
                .or(() -> noCrossing(call, others));
    }

    /** The same routes, but for a passenger train's stop those that lead next to explosives come last. */
    List<Route> awayFromExplosives(List<Route> ranked, RunCall call) {
        return call.boards()
                ? ranked.stream()
                        .sorted(Comparator.comparing(
                                route -> neighbour(call, route).isPresent()))
                        .toList()
                : ranked;
    }

    /** The stopping passenger train next to which a route would leave a train with explosives. */
    Optional<Train> passengersBeside(RunCall call, Route route, Duration waited) {
        return call.boards() || waited.compareTo(PASSENGER_PATIENCE) >= 0 ? Optional.empty() : neighbour(call, route);
    }

    private Optional<Train> neighbour(RunCall call, Route route) {
        return routes.trackEntered(route).stream()
                .flatMap(track -> paths.stream()
                        .filter(path ->
                                !call.of(path.train().run()) && path.station().equals(call.station()))
                        .filter(path -> path.call()
                                .flatMap(theirs -> path.berth()
                                        .filter(berth ->
                                                routes.limits().keptApart(call, track.section(), theirs, berth)))
                                .isPresent()))
                .findFirst()
                .map(RoutedPath::train);
    }

    /** Why the consist of a train leaves it no track at a call: all are barred, or the one that it must have is. */
    Optional<Phrase> noTrackAt(RunCall call) {
        if (call.index() == 0 || !applies()) {
            return Optional.empty();
        }
        Station station = line.station(call.station());
        if (routes.berths(call).isEmpty()) {
            return station.tracks().stream()
                    .flatMap(track -> against(call, track, TrackLimits.Use.PASS).stream())
                    .findFirst()
                    .map(bar -> Phrase.of("wait.all-barred", "place", station.name())
                            .with("bar", BarWording.of(bar)));
        }
        TrackLimits.Use use = call.last() || call.planned().stop() ? TrackLimits.Use.END : TrackLimits.Use.PASS;
        return choice.fixed(call)
                .flatMap(station::track)
                .filter(track -> !routes.berths(call).contains(track.section()))
                .flatMap(track -> against(call, track, use)
                        .map(bar -> Phrase.of("wait.pin-barred", "place", station.name(), "track", track.name())
                                .with("bar", BarWording.of(bar))));
    }

    /** A train that could not get into a station stays at the last one where it may wait, and so off the line. */
    private Optional<Phrase> barredAhead(RunCall call) {
        return call.next()
                .flatMap(next -> noTrackAt(next).or(() -> ways.canWaitAt(next) ? Optional.empty() : barredAhead(next)));
    }

    private Optional<TrackLimits.Bar> against(RunCall call, StationTrack track, TrackLimits.Use use) {
        return routes.limits().against(call.run(), track, call.entering(line), use);
    }

    private boolean applies() {
        return around.desk().applies(RuleChange.ROUTING_OBEYS_THE_CONSIST);
    }

    private Optional<Phrase> outOfGaugeMeeting(RunCall call, LineTrack track, List<RoutedPath> others) {
        DirectedSection way = call.sectionAfter(line).orElseThrow();
        boolean own = routes.limits().meetsNoneOn(call.run(), way.section());
        return others.stream()
                .filter(path -> own
                        || path.run()
                                .filter(run -> routes.limits().meetsNoneOn(run, way.section()))
                                .isPresent())
                .filter(path -> beside(path, track) || path.sections().contains(way.reversed()))
                .findFirst()
                .map(path -> own
                        ? Phrase.of("wait.own-gauge", "train", path.train().number())
                        : Phrase.of("wait.other-gauge", "train", path.train().number()));
    }

    private Optional<Phrase> noCrossing(RunCall call, List<RoutedPath> others) {
        if (call.next().filter(ways::canWaitAt).isPresent()) {
            return Optional.empty();
        }
        return others.stream()
                .filter(path -> path.line().isPresent()
                        && path.onPlan(line)
                                .filter(coming -> crossings.cannotCross(call, coming))
                                .isPresent())
                .findFirst()
                .map(path -> Phrase.of("wait.no-crossing", "train", path.train().number()))
                .or(() -> firstByPlan(call));
    }

    private Optional<Phrase> firstByPlan(RunCall call) {
        Instant now = around.desk().now();
        return around
                .plans()
                .callsDue(call.next().orElseThrow().station(), now.minus(LATEST), now.plus(LATEST))
                .stream()
                .filter(theirs -> crossings.yieldsUnseen(call, theirs)
                        && !arrived(theirs.next().orElseThrow()))
                .findFirst()
                .map(theirs -> Phrase.of(
                        "wait.no-crossing-unseen",
                        "train",
                        around.switches().numberOf(theirs.run().id())));
    }

    /** Whether a train is on the line to a call, or further. From there on, the line itself keeps others back. */
    private boolean arrived(RunCall call) {
        return paths.stream()
                .filter(path -> call.of(path.train().run()))
                .findFirst()
                .map(path ->
                        path.call().filter(at -> at.index() >= call.index()).isPresent())
                .orElseGet(() -> around.seenFrom(call));
    }

    /** Whether a train is on another track of the same line section. */
    private boolean beside(RoutedPath path, LineTrack track) {
        return path.train().sections().stream()
                .flatMap(section -> line.lineTrackOf(section).stream())
                .anyMatch(under -> under.section().equals(track.section()) && !under.equals(track));
    }
}
