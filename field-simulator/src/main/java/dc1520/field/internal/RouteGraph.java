package dc1520.field.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.StationTrack;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** Tells which train routes follow one another, and how far it is over them to a station without a reversal. */
public final class RouteGraph {
    private record Reach(Route route, double metres) {}

    private final Line line;
    private final RouteTable routes;
    private final Map<Route, List<Route>> after = new HashMap<>();
    private final Map<Route, List<Route>> before = new HashMap<>();
    private final Map<StationId, Map<Route, Double>> distances = new HashMap<>();

    public RouteGraph(Railway railway) {
        line = railway.line();
        routes = railway.routes();
        for (Route route : routes.all()) {
            if (route.forTrains()) {
                after.put(route, following(route));
                after(route)
                        .forEach(next -> before.computeIfAbsent(next, first -> new ArrayList<>())
                                .add(route));
            }
        }
    }

    private List<Route> following(Route route) {
        if (route.end() instanceof LineEndId end) {
            return line.farEnd(end).map(this::entering).orElse(List.of());
        }
        return destination(route)
                .map(track -> leaving(track, route.finalDirection()))
                .orElseGet(() -> route.nextSignal().map(this::from).orElse(List.of()));
    }

    /** The routes of which a train needs one when it has run over this one. */
    public List<Route> after(Route route) {
        return after.getOrDefault(route, List.of());
    }

    /** The routes that take a train off the line at this end. */
    public List<Route> entering(LineEndId end) {
        return line.end(end).entry().map(this::from).orElse(List.of());
    }

    /** The routes that lead off a station track in a direction of its plan. */
    public List<Route> leaving(StationTrack track, Direction direction) {
        return routes.at(track.section().station()).stream()
                .filter(route -> route.forTrains()
                        && route.direction() == direction
                        && routes.origin(route).equals(Optional.of(track)))
                .toList();
    }

    public List<Route> from(SignalId signal) {
        return routes.from(signal).stream().filter(Route::forTrains).toList();
    }

    /** The station track that a route leads onto. */
    public Optional<StationTrack> destination(Route route) {
        return route.end() instanceof SectionId end ? line.stationTrack(end) : Optional.empty();
    }

    /** The length of the line sections from a route to where a train next enters a station; infinite if it cannot. */
    public double metresTo(Route route, StationId station) {
        return distances.computeIfAbsent(station, this::search).getOrDefault(route, Double.POSITIVE_INFINITY);
    }

    /** The line sections of the shortest way to a station that begins with one of these routes; none if there is no way. */
    public List<DirectedSection> way(List<Route> first, StationId station) {
        List<DirectedSection> sections = new ArrayList<>();
        Set<Route> used = new HashSet<>();
        for (List<Route> choice = first; ; ) {
            Optional<Route> best = choice.stream()
                    .filter(route -> !used.contains(route) && Double.isFinite(metresTo(route, station)))
                    .min(Comparator.comparingDouble(route -> metresTo(route, station)));
            if (best.isEmpty()) {
                return List.of();
            }
            used.add(best.get());
            if (best.get().end() instanceof LineEndId end) {
                sections.add(line.network().leavingBy(end));
                if (line.network().leavingBy(end).to().equals(Optional.of(station))) {
                    return sections;
                }
            }
            choice = after(best.get());
        }
    }

    private Map<Route, Double> search(StationId goal) {
        Map<Route, Double> settled = new HashMap<>();
        Queue<Reach> open = new PriorityQueue<>(Comparator.comparingDouble(Reach::metres));
        line.station(goal).ends().forEach(end -> entering(end.id()).forEach(route -> open.add(new Reach(route, 0))));
        while (!open.isEmpty()) {
            Reach here = open.remove();
            if (settled.putIfAbsent(here.route(), here.metres()) == null) {
                before.getOrDefault(here.route(), List.of())
                        .forEach(route -> open.add(new Reach(route, here.metres() + lineAfter(route))));
            }
        }
        return settled;
    }

    private double lineAfter(Route route) {
        return route.end() instanceof LineEndId end
                ? line.network().leavingBy(end).length()
                : 0;
    }
}
