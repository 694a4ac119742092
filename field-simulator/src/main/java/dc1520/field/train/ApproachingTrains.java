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
import dc1520.railway.track.Heading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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
        station.tracks().stream().filter(rails::routedOnto).forEach(track -> held.put(track.section(), doubtful));
        for (Route route : routes.at(station.id())) {
            if (route.forTrains() && (unused(route) || inUse(route))) {
                rails.line()
                        .stationTrack(route.destination())
                        .ifPresent(track -> held.put(track.section(), route.finalDirection()));
            }
        }
        for (Train train : trains) {
            for (TrainPosition.Span span : train.body().spans()) {
                StationTrack track = rails.layout().track(span.heading());
                if (track != null) {
                    held.put(track.section(), span.heading().direction());
                }
            }
        }
        return held;
    }

    /** The trains on a line track or let onto it, nearest first, less the one that already has its route in. */
    List<SingleTrackDeadlockCheck.Claim> claims(LineEnd end) {
        List<Double> lengths = lengthsComing(end, new HashSet<>());
        if (!lengths.isEmpty()
                && routesBy(end.id(), Route.Kind.RECEPTION).stream().anyMatch(this::unused)) {
            lengths.remove(0);
        }
        return lengths.stream()
                .map(length -> new SingleTrackDeadlockCheck.Claim(end.side().entering(), length))
                .toList();
    }

    /** No train can wait in a post, so those on the line beyond one count as well. */
    private List<Double> lengthsComing(LineEnd end, Set<LineEndId> seen) {
        Optional<LineEndId> far = rails.line().farEnd(end.id());
        List<Route> departures =
                far.map(id -> routesBy(id, Route.Kind.DEPARTURE)).orElse(List.of());
        List<Heading> way = new ArrayList<>();
        departures.stream().filter(this::inUse).forEach(route -> way.addAll(route.path()));
        List<Heading> onLine = new ArrayList<>();
        rails.line()
                .network()
                .piecesOf(rails.line().lineTrackOf(end.id()).orElseThrow())
                .forEach(piece -> onLine.add(new Heading(piece, end.inbound())));
        if (end.inbound() == Direction.EVEN) {
            Collections.reverse(onLine);
        }
        way.addAll(onLine);
        List<Double> lengths = new ArrayList<>(trains.stream()
                .filter(train -> way.contains(train.body().headPiece()))
                .sorted(Comparator.comparing(
                                (Train train) -> way.indexOf(train.body().headPiece()))
                        .reversed())
                .map(train -> train.run().length())
                .toList());
        if (far.isPresent() && rails.line().station(far.get().station()).post()) {
            for (LineEnd beyond : rails.line().station(far.get().station()).ends()) {
                if (departures.stream().anyMatch(route -> beyond.entry().equals(Optional.of(route.signal())))
                        && seen.add(beyond.id())) {
                    lengths.addAll(lengthsComing(beyond, seen));
                }
            }
        } else {
            departures.stream()
                    .filter(route -> unused(route) || rails.shows(route.signal(), Flag.SETTING))
                    .findFirst()
                    .ifPresent(route -> lengths.add(lengthOfTrainIn(route.approach())));
        }
        if (lengths.isEmpty() && rails.shows(end.id(), Flag.CONSENT_GIVEN)) {
            lengths.add(0.0);
        }
        return lengths;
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
                        .anyMatch(train -> route.path().contains(train.body().headPiece()));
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
