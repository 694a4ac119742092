package dc1520.railway.plan;

import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import dc1520.railway.track.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which tracks of a station a train can reach from the station before, and leave for the station after. */
final class TrackChoices {
    /** @param detour how far its routes stray from the straight way; 0 on the train's own main track */
    record Choice(StationTrack track, int detour) {}

    private record Side(StationId station, StationId neighbour, Parity parity, Route.Kind kind) {}

    private static final int DIVERGING = 10;
    private static final int REVERSED_POINT = 4;
    private static final int WRONG_TRACK = 100_000;

    private final Line line;
    private final RouteTable routes;
    private final Map<Side, Map<SectionId, Integer>> detours = new HashMap<>();

    TrackChoices(Line line, RouteTable routes) {
        this.line = line;
        this.routes = routes;
    }

    /** The tracks that the train can use at this waypoint of its leg, in the station's order. */
    List<Choice> at(Leg leg, int index) {
        Station station = leg.waypoints().get(index).station();
        List<Map<SectionId, Integer>> sides = new ArrayList<>();
        if (index > 0) {
            sides.add(side(leg, index, index - 1, Route.Kind.RECEPTION));
        }
        if (index + 1 < leg.waypoints().size()) {
            sides.add(side(leg, index, index + 1, Route.Kind.DEPARTURE));
        }
        return station.tracks().stream()
                .filter(track -> sides.stream().allMatch(side -> side.containsKey(track.section())))
                .map(track -> new Choice(
                        track,
                        sides.stream()
                                .mapToInt(side -> side.getOrDefault(track.section(), 0))
                                .sum()))
                .toList();
    }

    private Map<SectionId, Integer> side(Leg leg, int index, int neighbour, Route.Kind kind) {
        List<Leg.Waypoint> waypoints = leg.waypoints();
        return detours.computeIfAbsent(
                new Side(
                        waypoints.get(index).station().id(),
                        waypoints.get(neighbour).station().id(),
                        leg.parity(),
                        kind),
                this::reach);
    }

    /** The least detour between the line and each track, over transfers between yards where they are needed. */
    private Map<SectionId, Integer> reach(Side side) {
        boolean inward = side.kind() == Route.Kind.RECEPTION;
        Station station = line.station(side.station());
        List<Route> ownWay = routes.at(side.station()).stream()
                .filter(route -> route.parity() == side.parity())
                .toList();
        Map<SectionId, Integer> reached = new HashMap<>();
        for (Route route : ownWay) {
            if (route.kind() == side.kind()
                    && route.lineEnd()
                            .flatMap(line::farEnd)
                            .filter(end -> end.station().equals(side.neighbour()))
                            .isPresent()) {
                route.track()
                        .flatMap(station::track)
                        .ifPresent(track -> reached.merge(track.section(), detour(route), Math::min));
            }
        }
        List<Route> transfers = ownWay.stream()
                .filter(route -> route.kind() == Route.Kind.TRANSFER)
                .toList();
        for (int known = 0; known < reached.size(); ) {
            known = reached.size();
            for (Route transfer : transfers) {
                Integer near = reached.get(inward ? transfer.approach() : transfer.destination());
                if (near != null) {
                    reached.merge(
                            inward ? transfer.destination() : transfer.approach(), near + detour(transfer), Math::min);
                }
            }
        }
        return reached;
    }

    private static int detour(Route route) {
        return (route.diverging().isPresent() ? DIVERGING : 0)
                + REVERSED_POINT * Collections.frequency(route.points().values(), Position.MINUS)
                + (route.wrongTrack() ? WRONG_TRACK : 0);
    }
}
