package dc1520.field.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the trains that head for a station, and the tracks that are kept for them. */
final class ApproachingTrains {
    private final RailState rails;
    private final RouteTable routes;
    private final List<Train> trains;

    /** The list of trains is a live view. */
    ApproachingTrains(RailState rails, RouteTable routes, List<Train> trains) {
        this.rails = rails;
        this.routes = routes;
        this.trains = trains;
    }

    /**
     * The direction that holds each track in use.
     *
     * @param doubtful what to assume of a route that is still being set, or is for shunting
     */
    Map<SectionId, Direction> held(Station station, Direction doubtful) {
        Map<SectionId, Direction> held = new HashMap<>();
        station.tracks().stream()
                .map(StationTrack::section)
                .filter(rails::routedOnto)
                .forEach(track -> held.put(track, doubtful));
        routes.at(station.id()).stream()
                .filter(route -> route.forTrains() && (unused(route) || inUse(route)))
                .forEach(route -> held.put(route.destination(), route.direction()));
        for (Train train : trains) {
            train.body()
                    .spans()
                    .forEach(span ->
                            held.put(span.heading().section(), span.heading().direction()));
        }
        return held;
    }

    /** The trains on a line track or let onto it, nearest first, less the one that already has its route in. */
    List<SingleTrackDeadlockCheck.Claim> claims(LineEnd end) {
        Direction coming = end.outbound().opposite();
        List<Route> departures = rails.line()
                .farEnd(end.id())
                .map(far -> routesBy(far, Route.Kind.DEPARTURE))
                .orElse(List.of());
        List<SectionId> way = new ArrayList<>();
        departures.stream().filter(this::inUse).forEach(route -> way.addAll(route.sections()));
        way.addAll(rails.line().lineTrackOf(end.id()).orElseThrow().blocksFor(coming));
        List<SingleTrackDeadlockCheck.Claim> claims = new ArrayList<>(trains.stream()
                .filter(train -> train.body().headPiece().direction() == coming && way.contains(head(train)))
                .sorted(Comparator.comparing((Train train) -> way.indexOf(head(train)))
                        .reversed())
                .map(train ->
                        new SingleTrackDeadlockCheck.Claim(coming, train.run().length()))
                .toList());
        departures.stream()
                .filter(route -> unused(route) || rails.shows(route.signal(), Flag.SETTING))
                .findFirst()
                .ifPresent(route ->
                        claims.add(new SingleTrackDeadlockCheck.Claim(coming, lengthOfTrainIn(route.approach()))));
        if (claims.isEmpty() && rails.shows(end.id(), Flag.CONSENT_GIVEN)) {
            claims.add(new SingleTrackDeadlockCheck.Claim(coming, 0));
        }
        if (!claims.isEmpty()
                && routesBy(end.id(), Route.Kind.RECEPTION).stream().anyMatch(this::unused)) {
            claims.remove(0);
        }
        return claims;
    }

    private List<Route> routesBy(LineEndId end, Route.Kind kind) {
        return routes.at(end.station()).stream()
                .filter(route -> route.kind() == kind && route.lineEnd().equals(Optional.of(end)))
                .toList();
    }

    private boolean unused(Route route) {
        return rails.shows(route.signal(), Flag.TRAIN_ROUTE) && laid(route);
    }

    private boolean inUse(Route route) {
        return laid(route)
                && trains.stream()
                        .anyMatch(train -> train.body().headPiece().direction() == route.direction()
                                && route.sections().contains(head(train)));
    }

    private boolean laid(Route route) {
        return route.points().entrySet().stream().allMatch(point -> rails.lies(point.getKey(), point.getValue()));
    }

    private double lengthOfTrainIn(SectionId section) {
        return trains.stream()
                .filter(train -> head(train).equals(section))
                .mapToDouble(train -> train.run().length())
                .max()
                .orElse(0);
    }

    private static SectionId head(Train train) {
        return train.body().headPiece().section();
    }
}
