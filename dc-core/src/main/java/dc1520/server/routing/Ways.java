package dc1520.server.routing;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the routes and tracks that take a planned run onward. It depends on the line alone, so the answers are kept.
 */
public final class Ways {
    private record Passage(StationId station, StationId from, Optional<StationId> to, double length) {}

    private final Line line;
    private final RouteTable routes;
    private final Map<Passage, List<SectionId>> berths = new HashMap<>();
    private final Map<SectionId, Map<Direction, SignalId>> exits = new HashMap<>();

    public Ways(Railway railway) {
        this.line = railway.line();
        this.routes = railway.routes();
        for (Route route : routes.all()) {
            if (route.forTrains()) {
                exits.computeIfAbsent(route.approach(), section -> new EnumMap<>(Direction.class))
                        .put(route.direction(), route.signal());
            }
        }
    }

    /** The train signal at the end of a section. */
    Optional<SignalId> signalAfter(SectionId section, Direction direction) {
        return Optional.ofNullable(exits.getOrDefault(section, Map.of()).get(direction));
    }

    /**
     * The routes from a signal that lead to the run's next station, or onto a track where it ends. Leaving by the wrong
     * track is for a person to decide, and a track that is too short is taken only where none is long enough.
     */
    List<Route> onward(SignalId signal, PlannedRun run) {
        return onward(signal, nextStation(run, signal.station()), run.length());
    }

    /** The tracks on which a station can receive a run. There are none where it starts. */
    public List<SectionId> berths(PlannedRun run, StationId station) {
        return previousStation(run, station)
                .map(from -> new Passage(station, from, nextStation(run, station), run.length()))
                .map(passage -> berths.computeIfAbsent(passage, this::berths))
                .orElse(List.of());
    }

    /** Whether passengers get on or off at a call, so that it needs a platform. */
    public static boolean boards(PlannedRun run, PlannedCall call) {
        return call.stop() && run.category().weight() > 1;
    }

    static Optional<StationId> nextStation(PlannedRun run, StationId station) {
        return run.callAfter(station).map(PlannedCall::station);
    }

    static Optional<StationId> previousStation(PlannedRun run, StationId station) {
        int index = indexOf(run, station);
        return index > 0 ? Optional.of(run.calls().get(index - 1).station()) : Optional.empty();
    }

    /** The place of a station among a run's calls, or -1. */
    public static int indexOf(PlannedRun run, StationId station) {
        for (int i = 0; i < run.calls().size(); i++) {
            if (run.calls().get(i).station().equals(station)) {
                return i;
            }
        }
        return -1;
    }

    /** The first track that a route leads onto, through any transfer signals on the way. */
    Stream<SectionId> tracksOf(Route route) {
        if (route.entersDestination()) {
            return line.stationTrack(route.destination()).map(StationTrack::section).stream();
        }
        return following(route).flatMap(this::tracksOf);
    }

    private List<SectionId> berths(Passage passage) {
        return line.station(passage.station()).ends().stream()
                .filter(end -> leadsTo(end.id(), passage.from()) && usualWayIn(end))
                .flatMap(end -> end.entry().stream())
                .flatMap(entry -> onward(entry, passage.to(), passage.length()).stream())
                .flatMap(this::tracksOf)
                .distinct()
                .toList();
    }

    private boolean usualWayIn(LineEnd end) {
        return !line.lineTrackOf(end.id()).flatMap(LineTrack::rightWay).equals(Optional.of(end.outbound()));
    }

    private List<Route> onward(SignalId signal, Optional<StationId> next, double length) {
        List<Route> leading = routes.from(signal).stream()
                .filter(route -> route.forTrains() && leads(route, next))
                .toList();
        List<Route> longEnough = leading.stream()
                .filter(route -> line.stationTrack(route.destination())
                        .map(track -> track.length() >= length)
                        .orElse(true))
                .toList();
        return longEnough.isEmpty() ? leading : longEnough;
    }

    private boolean leads(Route route, Optional<StationId> next) {
        if (route.kind() == Route.Kind.DEPARTURE) {
            return !route.wrongTrack()
                    && next.isPresent()
                    && leadsTo(route.lineEnd().orElseThrow(), next.get());
        }
        boolean endsHere = next.isEmpty() && route.entersDestination();
        return endsHere || following(route).anyMatch(after -> leads(after, next));
    }

    private Stream<Route> following(Route route) {
        return route.nextSignal().stream()
                .flatMap(signal -> routes.from(signal).stream())
                .filter(Route::forTrains);
    }

    private boolean leadsTo(LineEndId end, StationId station) {
        return line.farEnd(end).filter(far -> far.station().equals(station)).isPresent();
    }
}
