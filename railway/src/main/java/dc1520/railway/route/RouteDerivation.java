package dc1520.railway.route;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out every station's routes from its track plan. */
public final class RouteDerivation {
    /** The most variants kept for one start and one end, beside the basic route. */
    public static final int MAX_VARIANTS = 8;

    /** The routes of a line, and what its author should know about them. */
    public record Result(RouteTable routes, List<Notice> notices) {}

    /** A warning about the routes from one signal. */
    public record Notice(SignalId signal, String message) {
        public StationId station() {
            return signal.station();
        }
    }

    private final Line line;
    private final Set<StationId> oneSectionTracks;
    private final RouteAssembly assembly;
    private final Map<RouteId, Route> routes = new LinkedHashMap<>();
    private final List<Notice> notices = new ArrayList<>();

    private RouteDerivation(Line line, Set<StationId> oneSectionTracks) {
        this.line = line;
        this.oneSectionTracks = oneSectionTracks;
        this.assembly = new RouteAssembly(line, oneSectionTracks);
    }

    public static Result derive(Line line) {
        return derive(line, Set.of());
    }

    /**
     * @param oneSectionTracks stations whose routes are those of version 0.1: none starts at a track's joint, runs
     *     through a track or has one as its overlap
     */
    public static Result derive(Line line, Set<StationId> oneSectionTracks) {
        RouteDerivation derivation = new RouteDerivation(line, oneSectionTracks);
        line.stations().forEach(derivation::addStation);
        return new Result(
                new RouteTable(line, List.copyOf(derivation.routes.values()), Map.of(), oneSectionTracks),
                List.copyOf(derivation.notices));
    }

    private void addStation(Station station) {
        for (boolean shunting : List.of(false, true)) {
            // One way more than the basic route and its variants shows that the limit was reached.
            ThroatWaySearch search = new ThroatWaySearch(
                    line, shunting, !oneSectionTracks.contains(station.id()), MAX_VARIANTS + 2, Map.of());
            for (Signal signal : station.signals()) {
                if (shunting ? signal.shunting() : startsTrainRoutes(signal)) {
                    addSignal(station, signal, shunting, search.from(signal));
                }
            }
        }
    }

    private boolean startsTrainRoutes(Signal signal) {
        return signal.forTrains()
                && signal.kind() != Signal.Kind.BLOCK
                && assembly.approach(signal).flatMap(heading -> line.stationTrack(heading.section())).stream()
                        .allMatch(track -> track.sends(signal.direction()))
                && line.graph().steps(signal.beyond().reversed()).stream()
                        .map(step -> step.next().reversed())
                        .allMatch(coming -> line.lineTrackOf(coming.section()).stream()
                                .allMatch(track -> track.allows(coming.direction())));
    }

    private void addSignal(Station station, Signal signal, boolean shunting, List<ThroatWay> ways) {
        if (ways.isEmpty() || assembly.approach(signal).isEmpty()) {
            if (shunting != signal.forTrains()) {
                notices.add(new Notice(
                        signal.id(), "no route starts at signal " + signal.id().name()));
            }
            return;
        }
        Map<ObjectId, List<ThroatWay>> byEnd = new LinkedHashMap<>();
        ways.forEach(way -> byEnd.computeIfAbsent(way.goal().end(), end -> new ArrayList<>())
                .add(way));
        byEnd.forEach((end, alike) -> addEnd(station, signal, shunting, freeName(signal, end, shunting), alike));
    }

    private void addEnd(Station station, Signal signal, boolean shunting, String name, List<ThroatWay> ways) {
        boolean basicOnly = station.type() == Station.Type.SMALL_STATION;
        int count = 0;
        for (ThroatWay way : ways) {
            if (basicOnly && count > 0) {
                return;
            }
            if (count > MAX_VARIANTS) {
                notices.add(new Notice(
                        signal.id(),
                        "route %s has more than %d variants; only the best are kept".formatted(name, MAX_VARIANTS)));
                return;
            }
            RouteId id = new RouteId(station.id(), count == 0 ? name : name + "/" + (count + 1));
            Optional<Route> route = assembly.assemble(id, count > 0, signal, shunting, way, Optional.empty());
            if (route.isPresent()) {
                routes.put(id, route.get());
                count++;
            } else {
                notices.add(new Notice(
                        signal.id(), "a way for route " + name + " is left out: it needs a guard point both ways"));
            }
        }
    }

    /** A shunting route with the start and end of a train route adds м; any other namesake adds a prime. */
    private String freeName(Signal signal, ObjectId end, boolean shunting) {
        StringBuilder name = new StringBuilder(signal.id().name() + "-" + end.name());
        while (routes.containsKey(new RouteId(signal.id().station(), name.toString()))) {
            name.append(shunting ? 'м' : '′');
        }
        return name.toString();
    }
}
