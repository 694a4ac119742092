package dc1520.railway.plan.internal;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.plan.internal.DeadlockSearch.Position;
import dc1520.railway.plan.internal.TrackLimits.Bar;
import dc1520.railway.route.Route;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the routes that take a train through the places where it may not wait, up to the next one where it may. A place
 * is the track in front of a signal. One thread uses it at a time.
 */
public final class NonStopWays {

    /** One route of a way, at the call that it belongs to. */
    public record Step(RunCall call, Route route) {}

    /** Whoever sets the routes. */
    public interface Setter<T> {

        /** The routes to try from a place, the best first; empty if somebody else sets them, which ends the way. */
        Optional<List<Route>> routesFrom(Position place);

        Optional<T> against(Step step);

        /** What is in the way where no route leads on. */
        T noRouteFrom(Position place);
    }

    /** The steps of a way that is free, or else the first obstacle on the best one. */
    public record Way<T>(List<Step> steps, Optional<T> obstacle) {}

    private final RunRoutes routes;
    private final Line line;

    public NonStopWays(RunRoutes routes) {
        this.routes = routes;
        this.line = routes.line();
    }

    /** Why a train may not wait at a place. A booked stop is made whatever its load, and only its length still counts. */
    public Optional<Bar> barAt(Position place) {
        RunCall call = place.call();
        if (call.index() == 0) {
            return Optional.empty();
        }
        if (isEntry(place.signal())) {
            return routes.limits().outside(call);
        }
        if (call.last()) {
            return Optional.empty();
        }
        Direction facing = line.signal(place.signal()).direction();
        List<SectionId> tracks = routes.trackBefore(place.signal())
                .map(List::of)
                .orElseGet(() -> routes.onward(place.signal(), call).stream()
                        .flatMap(routes::firstTracks)
                        .toList());
        return barOnAll(call, tracks, facing)
                .filter(bar -> bar == Bar.TOO_SHORT || !call.planned().stop());
    }

    /** The place at which a route leaves a train, unless that is beyond the described line or at a buffer stop. */
    public Optional<Position> after(Step step) {
        Route route = step.route();
        if (route.kind() != Route.Kind.DEPARTURE) {
            return route.nextSignal().map(signal -> new Position(step.call(), signal));
        }
        return route.lineEnd()
                .flatMap(line::farEnd)
                .flatMap(far -> line.end(far).entry())
                .flatMap(entry -> step.call().next().map(next -> new Position(next, entry)));
    }

    /** The way on from a place at which a train is not to wait. */
    public <T> Way<T> from(Position place, Setter<T> setter) {
        return from(place, setter, new HashSet<>());
    }

    /** For a departure, the whole line track if the train may not wait at its end, and otherwise the blocks that it covers. */
    public List<SectionId> blocksNeeded(Step step) {
        if (step.route().kind() != Route.Kind.DEPARTURE) {
            return List.of();
        }
        boolean whole = after(step).flatMap(this::barAt).isPresent();
        List<SectionId> needed = new ArrayList<>();
        double metres = 0;
        for (List<SectionId> block : line.network()
                .blocksFrom(line.end(step.route().lineEnd().orElseThrow()).outward())) {
            if (whole || metres < step.call().run().length()) {
                needed.addAll(block);
                metres += block.stream()
                        .mapToDouble(circuit -> line.section(circuit).length())
                        .sum();
            }
        }
        return needed;
    }

    /** Whether a train has a track at a call on which it may stand while another passes it. */
    public boolean canWaitAt(RunCall call) {
        List<SectionId> tracks = routes.berths(call);
        return call.last()
                || (!tracks.isEmpty()
                        && barOnAll(call, tracks, call.entering(line)).isEmpty());
    }

    private <T> Way<T> from(Position place, Setter<T> setter, Set<Position> tried) {
        Optional<List<Route>> choices = setter.routesFrom(place);
        if (choices.isEmpty()) {
            return new Way<>(List.of(), Optional.empty());
        }
        Optional<T> first = Optional.empty();
        for (Route route : tried.add(place) ? choices.get() : List.<Route>of()) {
            Step step = new Step(place.call(), route);
            Optional<T> obstacle = setter.against(step);
            Way<T> rest = after(step)
                    .filter(next -> obstacle.isEmpty() && barAt(next).isPresent())
                    .map(next -> from(next, setter, tried))
                    .orElse(new Way<>(List.of(), obstacle));
            if (rest.obstacle().isEmpty()) {
                return new Way<>(
                        Stream.concat(Stream.of(step), rest.steps().stream()).toList(), Optional.empty());
            }
            first = first.or(rest::obstacle);
        }
        return new Way<>(List.of(), first.or(() -> Optional.of(setter.noRouteFrom(place))));
    }

    private Optional<Bar> barOnAll(RunCall call, List<SectionId> tracks, Direction facing) {
        Optional<Bar> first = Optional.empty();
        for (SectionId track : tracks) {
            Optional<Bar> bar = routes.limits()
                    .against(call.run(), line.stationTrack(track).orElseThrow(), facing, TrackLimits.Use.WAIT);
            if (bar.isEmpty()) {
                return bar;
            }
            first = first.or(() -> bar);
        }
        return first;
    }

    private boolean isEntry(SignalId signal) {
        for (LineEnd end : line.station(signal.station()).ends()) {
            if (end.entry().isPresent() && end.entry().get().equals(signal)) {
                return true;
            }
        }
        return false;
    }
}
