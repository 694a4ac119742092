package dc1520.railway.plan.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the routes and tracks that take a planned run through a station. A track is given as the section that is named
 * after it. The answers depend on the line alone, and are kept, so one thread uses it at a time.
 */
public final class RunRoutes {

    private record Passage(DirectedSection from, Optional<DirectedSection> to, TrackLimits.Fit fit, boolean standing) {}

    private record Start(SignalId signal, Optional<DirectedSection> to, TrackLimits.Fit fit) {}

    private final Line line;
    private final RouteTable routes;
    private final TrackLimits limits;
    private final Map<Passage, List<SectionId>> berths = new HashMap<>();
    private final Map<Start, List<Route>> onward = new HashMap<>();
    private final Map<Start, List<Route>> passable = new HashMap<>();
    private final Map<SectionId, Map<Direction, SignalId>> exits = new HashMap<>();

    /** For each part of a divided track, the route that leads onto it from the part before, by its direction. */
    private final Map<SectionId, Map<Direction, Route>> joins = new HashMap<>();

    public RunRoutes(Railway railway) {
        this.line = railway.line();
        this.routes = railway.routes();
        for (Route route : routes.all()) {
            if (route.forTrains()) {
                for (SectionId approach : route.approaches()) {
                    exits.computeIfAbsent(approach, section -> new EnumMap<>(Direction.class))
                            .put(route.direction(), route.signal());
                }
            }
            if (joinsParts(route)) {
                joins.computeIfAbsent(
                                trackEntered(route).orElseThrow().section(), section -> new EnumMap<>(Direction.class))
                        .put(route.direction(), route);
            }
        }
        this.limits = new TrackLimits(this);
    }

    public TrackLimits limits() {
        return limits;
    }

    public Line line() {
        return line;
    }

    /** The train signal at the end of a section, or of the station track that it is a part of. */
    public Optional<SignalId> signalAfter(SectionId section, Direction direction) {
        return Optional.ofNullable(exits.getOrDefault(section, Map.of()).get(direction));
    }

    /**
     * The routes from a signal that lead to the run's next line section, or onto a track where it ends. Leaving by the
     * wrong track is for a person to decide, and a track on which the train may not stand is taken only where there is no other.
     */
    public List<Route> onward(SignalId signal, RunCall call) {
        return onward(new Start(signal, call.sectionAfter(line), TrackLimits.Fit.of(call.run())));
    }

    /** Those routes and, where the run is not booked to stop, the ones onto tracks that it may only run through. */
    public List<Route> usable(SignalId signal, RunCall call) {
        return stands(call)
                ? onward(signal, call)
                : passable(new Start(signal, call.sectionAfter(line), TrackLimits.Fit.of(call.run())));
    }

    /** The tracks on which a station can receive a run. There are none where it starts, or at a post. */
    public List<SectionId> berths(RunCall call) {
        return berths(call, true);
    }

    /** Those tracks and, where the run is not booked to stop, the ones that it may only run through. */
    public List<SectionId> usableTracks(RunCall call) {
        return berths(call, stands(call));
    }

    /** The routes from a signal that lead to a line section or, given none, onto a track, whatever the train. */
    public List<Route> leading(SignalId signal, Optional<DirectedSection> to) {
        return routes.from(signal).stream()
                .filter(route -> route.forTrains() && leads(route, to))
                .toList();
    }

    /** The signals at which a train comes into a station from its usual tracks of a line section. */
    public List<SignalId> entries(DirectedSection from) {
        List<LineTrack> comingBy = usualTracks(from);
        return line.station(from.to().orElseThrow()).ends().stream()
                .filter(end ->
                        line.lineTrackOf(end.id()).filter(comingBy::contains).isPresent())
                .flatMap(end -> end.entry().stream())
                .toList();
    }

    /** In metres, with the other parts of the track if route signals divide it. */
    public double usableLength(SectionId track) {
        return parts(track).stream().mapToDouble(this::lengthOf).sum();
    }

    /** The station track that a route ends on. */
    public Optional<StationTrack> trackEntered(Route route) {
        return route.destinations().stream()
                .flatMap(section -> line.stationTrack(section).stream())
                .findFirst();
    }

    /** The first track that a route leads onto, through any transfer signals on the way. */
    public Stream<SectionId> firstTracks(Route route) {
        return reached(route, each -> !each.entersDestination()).stream()
                .filter(Route::entersDestination)
                .flatMap(this::trackOf);
    }

    /** Every track of its station that a route leads onto, at once or over transfer routes. */
    public Stream<SectionId> allTracks(Route route) {
        return reached(route, each -> true).stream()
                .filter(Route::entersDestination)
                .flatMap(this::trackOf);
    }

    /** The track and, if it is a part of a divided one, the parts behind it that a train of this length covers. */
    public List<SectionId> covered(SectionId track, Direction direction, double length) {
        List<SectionId> parts = new ArrayList<>(List.of(track));
        double left = length - lengthOf(track);
        Route join = joins.getOrDefault(track, Map.of()).get(direction);
        if (left > 0 && join != null) {
            parts.addAll(covered(routes.origin(join).orElseThrow().section(), direction, left));
        }
        return parts;
    }

    /** A track, with the other parts of it if route signals divide it. */
    public List<SectionId> parts(SectionId track) {
        return joins.containsKey(track)
                ? Stream.of(Direction.values())
                        .flatMap(direction -> covered(track, direction, Double.POSITIVE_INFINITY).stream())
                        .distinct()
                        .toList()
                : List.of(track);
    }

    /** The line tracks that a train may take without a person's decision: all but the wrong ones. */
    public static List<LineTrack> usualTracks(DirectedSection way) {
        return way.section().tracks().stream()
                .filter(track -> !track.wrongFor(way.direction()))
                .toList();
    }

    /** Whether a train has only tracks that opposing trains take too. */
    public static boolean singleTrack(DirectedSection way) {
        return way.section().tracks().stream()
                .noneMatch(track ->
                        track.rightWay().filter(way.direction()::equals).isPresent());
    }

    /** The track that a train stands on at a signal, if there is one. */
    Optional<SectionId> trackBefore(SignalId signal) {
        return routes.from(signal).stream().findFirst().flatMap(routes::origin).map(StationTrack::section);
    }

    private boolean hasPoints(SectionId section) {
        return line.station(section.station()).points().stream()
                .anyMatch(point -> point.sections().contains(section));
    }

    private Stream<SectionId> trackOf(Route route) {
        return trackEntered(route).map(StationTrack::section).stream();
    }

    private double lengthOf(SectionId track) {
        return line.stationTrack(track).map(StationTrack::length).orElse(0.0);
    }

    private boolean joinsParts(Route route) {
        return route.kind() == Route.Kind.TRANSFER
                && route.sections().stream().noneMatch(this::hasPoints)
                && route.entersDestination()
                && routes.origin(route).isPresent()
                && trackEntered(route).isPresent();
    }

    private static boolean stands(RunCall call) {
        return call.planned().stop() || call.last();
    }

    private List<SectionId> berths(RunCall call, boolean standing) {
        return call.sectionBefore(line)
                .map(from -> new Passage(from, call.sectionAfter(line), TrackLimits.Fit.of(call.run()), standing))
                .map(passage -> berths.computeIfAbsent(passage, this::berths))
                .orElse(List.of());
    }

    private List<SectionId> berths(Passage passage) {
        return entries(passage.from()).stream()
                .map(entry -> new Start(entry, passage.to(), passage.fit()))
                .flatMap(start -> (passage.standing() ? onward(start) : passable(start)).stream())
                .flatMap(this::firstTracks)
                .distinct()
                .toList();
    }

    private List<Route> onward(Start start) {
        return onward.computeIfAbsent(start, any -> {
            List<Route> standable = passable(start).stream()
                    .filter(route -> admits(route, start, true))
                    .toList();
            return standable.isEmpty() ? passable(start) : standable;
        });
    }

    private List<Route> passable(Start start) {
        return passable.computeIfAbsent(
                start,
                any -> leading(start.signal(), start.to()).stream()
                        .filter(route -> admits(route, start, false))
                        .toList());
    }

    private boolean admits(Route route, Start start, boolean standing) {
        return trackOf(route)
                .allMatch(track -> limits.against(start.fit(), track, standing).isEmpty());
    }

    private boolean leads(Route route, Optional<DirectedSection> next) {
        return reached(route, each -> true).stream()
                .anyMatch(each -> each.kind() == Route.Kind.DEPARTURE
                        ? next.filter(way -> leavesBy(each, way)).isPresent()
                        : next.isEmpty() && each.entersDestination());
    }

    private boolean leavesBy(Route departure, DirectedSection way) {
        LineEndId end = departure.lineEnd().orElseThrow();
        return line.lineTrackOf(end).filter(usualTracks(way)::contains).isPresent();
    }

    /** A route, and the train routes of its station that follow it for as long as the test lets the search go on. */
    private List<Route> reached(Route first, Predicate<Route> goesOn) {
        List<Route> found = new ArrayList<>(List.of(first));
        for (int i = 0; i < found.size(); i++) {
            Route route = found.get(i);
            if (route.kind() != Route.Kind.DEPARTURE && goesOn.test(route)) {
                route.nextSignal().stream()
                        .flatMap(signal -> routes.from(signal).stream())
                        .filter(after -> after.forTrains() && !found.contains(after))
                        .forEachOrdered(found::add);
            }
        }
        return found;
    }
}
