package dc1520.railway.route;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Position;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The routes of every station of a line. Of routes with one start and one end, the basic one comes first. */
public final class RouteTable {
    /** Two shunting movements may enter a track from both ends only if it is at least this many metres long. */
    private static final double SHARED_TRACK_LENGTH = 500;

    private final Line line;
    private final Map<RouteId, Route> byId = new LinkedHashMap<>();
    private final Map<StationId, List<Route>> byStation;
    private final Map<SignalId, List<Route>> bySignal;

    /** Routes that an approved table forbids together, whatever the plan says. */
    private final Map<RouteId, Set<RouteId>> declaredHostile;

    private final Set<StationId> oneSectionTracks;

    public RouteTable(Line line, List<Route> routes) {
        this(line, routes, Map.of(), Set.of());
    }

    RouteTable(
            Line line,
            List<Route> routes,
            Map<RouteId, Set<RouteId>> declaredHostile,
            Set<StationId> oneSectionTracks) {
        this.oneSectionTracks = oneSectionTracks;
        this.line = line;
        this.declaredHostile = declaredHostile;
        routes.forEach(route -> byId.put(route.id(), route));
        this.byStation = routes.stream().collect(Collectors.groupingBy(Route::station));
        this.bySignal = routes.stream().collect(Collectors.groupingBy(Route::signal));
    }

    /** This table with other routes for one station. */
    RouteTable with(StationId station, List<Route> routes, Map<RouteId, Set<RouteId>> hostile) {
        Map<RouteId, Set<RouteId>> declared = new HashMap<>(declaredHostile);
        declared.putAll(hostile);
        List<Route> all = line.stations().stream()
                .flatMap(each -> (each.id().equals(station) ? routes : at(each.id())).stream())
                .toList();
        return new RouteTable(line, all, declared, oneSectionTracks);
    }

    /** The stations whose routes are derived as version 0.1 did. */
    Set<StationId> oneSectionTracks() {
        return oneSectionTracks;
    }

    public List<Route> all() {
        return List.copyOf(byId.values());
    }

    public List<Route> at(StationId station) {
        return byStation.getOrDefault(station, List.of());
    }

    public List<Route> from(SignalId signal) {
        return bySignal.getOrDefault(signal, List.of());
    }

    public Optional<Route> find(RouteId id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Route route(RouteId id) {
        return find(id).orElseThrow(() -> new NoSuchElementException("The line has no " + id.key()));
    }

    /** The station track on which a movement waits at a route's signal. */
    public Optional<StationTrack> origin(Route route) {
        return route.approaches().stream()
                .flatMap(section -> line.stationTrack(section).stream())
                .findFirst();
    }

    /**
     * The station track that a train is on in a section, if it runs in this direction. The section between two route
     * signals that stand back to back is part of no track, but a train there is still on the one behind it.
     */
    public Optional<StationTrack> trackUnder(SectionId section, Direction direction) {
        return line.stationTrack(section)
                .or(() -> at(section.station()).stream()
                        .filter(route -> route.approaches().size() > 1
                                && route.approaches().contains(section)
                                && route.direction() == direction)
                        .findFirst()
                        .flatMap(this::origin));
    }

    /** The line end by which a train comes to a route's signal. At a post it is not the route's own line end. */
    public Optional<LineEndId> entry(Route route) {
        return RouteAssembly.lineEndOf(line, route.signal());
    }

    /** Every route that is hostile to this one. */
    public List<Route> conflicts(Route route) {
        return at(route.station()).stream()
                .filter(other -> hostile(route, other))
                .toList();
    }

    /** Whether two different routes may never be set together. */
    public boolean hostile(Route one, Route other) {
        return one.station().equals(other.station())
                && !one.equals(other)
                && (!Collections.disjoint(one.sections(), other.sections())
                        || !Collections.disjoint(one.overlap(), other.overlap())
                        || one.signal().equals(other.signal())
                        || opposeOnTrack(one, other)
                        || opposeAtJoint(one, other)
                        || obstructs(one, other)
                        || obstructs(other, one));
    }

    private boolean obstructs(Route one, Route other) {
        return needsOtherWay(one.points(), other)
                || needsOtherWay(one.guards(), other)
                || intrudes(one, other)
                || declaredHostile.getOrDefault(one.id(), Set.of()).contains(other.id());
    }

    private static boolean needsOtherWay(Map<PointId, Position> lies, Route other) {
        for (Map.Entry<PointId, Position> lie : lies.entrySet()) {
            Position opposite = lie.getValue().opposite();
            if (other.points().get(lie.getKey()) == opposite || other.guards().get(lie.getKey()) == opposite) {
                return true;
            }
        }
        return false;
    }

    /** The route that continues a reception from its end signal may use the reception's overlap. */
    private boolean intrudes(Route mover, Route held) {
        boolean continues = held.nextSignal().equals(Optional.of(mover.signal()));
        return !Collections.disjoint(mover.sections(), held.fouling())
                || (!continues && !Collections.disjoint(mover.sections(), held.overlap()))
                || (!continues && entersOverlap(mover, held))
                || (held.entersDestination() && !Collections.disjoint(mover.sections(), held.destinations()));
    }

    /** Beyond a route signal, an overlap is the next part of the track. */
    private boolean entersOverlap(Route mover, Route held) {
        return mover.entersDestination()
                && !Collections.disjoint(mover.destinations(), held.overlap())
                && line.stationTrack(mover.destination()).isPresent();
    }

    /** Two routes without sections that lead each onto the track where the other starts. */
    private static boolean opposeAtJoint(Route one, Route other) {
        return one.sections().isEmpty()
                && other.sections().isEmpty()
                && one.direction() != other.direction()
                && one.approaches().contains(other.destination())
                && other.approaches().contains(one.destination());
    }

    private boolean opposeOnTrack(Route one, Route other) {
        if (!one.entersDestination()
                || !other.entersDestination()
                || Collections.disjoint(one.destinations(), other.destinations())) {
            return false;
        }
        boolean bothShunting = !one.forTrains() && !other.forTrains();
        double length = line.stationTrack(one.destination())
                .map(StationTrack::length)
                .orElseGet(() -> line.section(one.destination()).length());
        return !bothShunting || length < SHARED_TRACK_LENGTH;
    }
}
