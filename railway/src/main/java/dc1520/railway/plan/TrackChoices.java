package dc1520.railway.plan;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import dc1520.railway.track.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Which tracks of a station a train can reach from one line section, and leave for another without reversing. */
final class TrackChoices {

    /**
     * @param facing the way the train stands on the track
     * @param detour how far its routes stray from the straight way; 0 on the train's own main track
     */
    record Choice(StationTrack track, Direction facing, int detour) {}

    /** A track, and the way a train stands on it. */
    private record Stand(String track, Direction facing) {}

    private record Access(DirectedSection section, boolean inward) {}

    private static final int DIVERGING = 10;
    private static final int REVERSED_POINT = 4;
    private static final int WRONG_TRACK = 100_000;

    private final Line line;
    private final RouteTable routes;
    private final Map<Access, Map<Stand, Integer>> detours = new HashMap<>();
    private final Map<List<DirectedSection>, Boolean> through = new HashMap<>();

    TrackChoices(Line line, RouteTable routes) {
        this.line = line;
        this.routes = routes;
    }

    /** The tracks that the train can use at this waypoint of its leg, in the station's order. */
    List<Choice> at(Leg leg, int index) {
        return at(
                leg.waypoints().get(index).station(),
                leg.before(index).map(Leg.Step::section),
                leg.after(index).map(Leg.Step::section));
    }

    /** Whether routes take a train from one section onto the other, at the station or post between them. */
    boolean leadThrough(DirectedSection in, DirectedSection out) {
        return through.computeIfAbsent(List.of(in, out), unused -> {
            Station station = line.station(in.to().orElseThrow());
            return station.post()
                    ? passes(station, in, out)
                    : !at(station, Optional.of(in), Optional.of(out)).isEmpty();
        });
    }

    private boolean passes(Station post, DirectedSection in, DirectedSection out) {
        return post.ends().stream()
                .filter(end -> line.network().leavingBy(end.id()).equals(in.reversed()))
                .map(LineEnd::entry)
                .flatMap(Optional::stream)
                .anyMatch(entry -> routes.at(post.id()).stream()
                        .anyMatch(route -> route.signal().equals(entry)
                                && route.end() instanceof LineEndId end
                                && line.network().leavingBy(end).equals(out)));
    }

    private List<Choice> at(Station station, Optional<DirectedSection> in, Optional<DirectedSection> out) {
        List<Map<Stand, Integer>> sides = new ArrayList<>();
        in.ifPresent(section -> sides.add(detours.computeIfAbsent(new Access(section, true), this::reach)));
        out.ifPresent(section -> sides.add(detours.computeIfAbsent(new Access(section, false), this::reach)));
        return station.tracks().stream()
                .flatMap(track -> Stream.of(Direction.values())
                        .map(facing -> new Stand(track.name(), facing))
                        .filter(stand -> sides.stream().allMatch(side -> side.containsKey(stand)))
                        .map(stand -> new Choice(
                                track,
                                stand.facing(),
                                sides.stream()
                                        .mapToInt(side -> side.getOrDefault(stand, 0))
                                        .sum()))
                        .min(Comparator.comparingInt(Choice::detour))
                        .stream())
                .toList();
    }

    /** The least detour between the line and each track, over transfers between yards where they are needed. */
    private Map<Stand, Integer> reach(Access access) {
        boolean inward = access.inward();
        DirectedSection outward = inward ? access.section().reversed() : access.section();
        StationId station = outward.from().orElseThrow();
        Map<Stand, Integer> reached = new HashMap<>();
        for (Route route : routes.at(station)) {
            if (route.kind() == (inward ? Route.Kind.RECEPTION : Route.Kind.DEPARTURE)
                    && route.lineEnd()
                            .map(line.network()::leavingBy)
                            .filter(outward::equals)
                            .isPresent()) {
                route.track()
                        .ifPresent(track -> reached.merge(
                                new Stand(track, inward ? route.finalDirection() : route.direction()),
                                detour(route),
                                Math::min));
            }
        }
        List<Route> transfers = routes.at(station).stream()
                .filter(route -> route.kind() == Route.Kind.TRANSFER)
                .toList();
        for (int known = 0; known < reached.size(); ) {
            known = reached.size();
            for (Route transfer : transfers) {
                Optional<Stand> start =
                        routes.origin(transfer).map(track -> new Stand(track.name(), transfer.direction()));
                Optional<Stand> end = stand(transfer.destination(), transfer.finalDirection());
                (inward ? start : end)
                        .map(reached::get)
                        .ifPresent(near -> (inward ? end : start)
                                .ifPresent(far -> reached.merge(far, near + detour(transfer), Math::min)));
            }
        }
        return reached;
    }

    private Optional<Stand> stand(SectionId section, Direction facing) {
        return line.stationTrack(section).map(track -> new Stand(track.name(), facing));
    }

    private static int detour(Route route) {
        return (route.diverging().isPresent() ? DIVERGING : 0)
                + REVERSED_POINT * Collections.frequency(route.points().values(), Position.MINUS)
                + (route.wrongTrack() ? WRONG_TRACK : 0);
    }
}
