package dc1520.server.forecast;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.NoCrossings;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the ways through a station between two line ends, by the routes that automatic routing would set. It keeps its answers. */
final class StationWays {
    private static final Comparator<Route> SIMPLEST = Comparator.comparing(Route::variant)
            .thenComparing(route -> route.points().size());

    private record Passage(Optional<LineEndId> in, Optional<LineEndId> out, TrackLimits.Fit fit, boolean stops) {}

    private record Stand(
            StationId station, String track, Direction facing, Optional<LineEndId> out, TrackLimits.Fit fit) {}

    private record Post(Optional<LineEndId> in, Optional<LineEndId> out) {}

    private record Share(StationId station, Direction direction) {}

    private final Line line;
    private final RouteTable table;
    private final RunRoutes routes;
    private final NoCrossings crossings;
    private final Map<StationId, HostileRoutes> hostile = new HashMap<>();
    private final Map<SectionId, Resource> tracks = new HashMap<>();
    private final Map<Share, Resource> shares = new HashMap<>();
    private final Map<Passage, List<StationWay>> passages = new HashMap<>();
    private final Map<Stand, StationWay> stands = new HashMap<>();
    private final Map<Post, StationWay> posts = new HashMap<>();

    StationWays(Railway railway) {
        this.line = railway.line();
        this.table = railway.routes();
        this.routes = new RunRoutes(railway);
        this.crossings = new NoCrossings(routes);
    }

    /** A way for each track that a run can be received on, the simplest first. There are none at a post. */
    synchronized List<StationWay> through(RunCall call, Optional<LineEndId> in, Optional<LineEndId> out) {
        Passage wanted = new Passage(
                in, out, TrackLimits.Fit.of(call.run()), call.planned().stop());
        return passages.computeIfAbsent(wanted, passage -> {
            Map<String, StationWay> found = new LinkedHashMap<>();
            for (List<Route> chain : chains(in.flatMap(end -> line.end(end).entry()), call)) {
                Route last = chain.get(chain.size() - 1);
                trackEntered(last)
                        .ifPresent(track -> found.computeIfAbsent(
                                track.name(), name -> way(call, chain, track, last.finalDirection(), out)));
            }
            return List.copyOf(found.values());
        });
    }

    /** The way out from a track that a train is on, whether or not routing would have taken it there; or the way past a post. */
    synchronized StationWay from(RunCall call, String track, Optional<LineEndId> in, Optional<LineEndId> out) {
        Optional<StationTrack> known = line.station(call.station()).track(track);
        if (known.isEmpty()) {
            return posts.computeIfAbsent(
                    new Post(in, out),
                    post -> new StationWay(
                            "",
                            0,
                            0,
                            List.of(),
                            List.of(),
                            leaving(in.flatMap(end -> line.end(end).entry()), call, out)));
        }
        return stands.computeIfAbsent(
                new Stand(call.station(), track, call.entering(line), out, TrackLimits.Fit.of(call.run())),
                stand -> way(call, List.of(), known.get(), stand.facing(), out));
    }

    /** Why a run may not use a track of one of its stations in this way. */
    synchronized Optional<TrackLimits.Bar> against(RunCall call, String track, TrackLimits.Use use) {
        return line.station(call.station())
                .track(track)
                .flatMap(known -> routes.limits().against(call.run(), known, call.entering(line), use));
    }

    synchronized Optional<TrackLimits.Bar> outside(RunCall call) {
        return routes.limits().outside(call);
    }

    synchronized boolean cannotCross(RunCall leaving, RunCall coming) {
        return crossings.cannotCross(leaving, coming);
    }

    synchronized boolean yieldsUnseen(RunCall leaving, RunCall theirs) {
        return crossings.yieldsUnseen(leaving, theirs);
    }

    synchronized boolean keptApart(RunCall one, StationTrack itsTrack, RunCall other, StationTrack otherTrack) {
        return routes.limits().keptApart(one, itsTrack.section(), other, otherTrack.section());
    }

    synchronized boolean meetsNoneOn(PlannedRun run, LineSection section) {
        return routes.limits().meetsNoneOn(run, section);
    }

    /** The one track of a station with two that the trains of a direction may have, since they leave the other free. */
    synchronized Resource share(StationId station, Direction direction) {
        return shares.computeIfAbsent(new Share(station, direction), share -> new Resource(Resource.Kind.TRACK));
    }

    private StationWay way(
            RunCall call, List<Route> in, StationTrack track, Direction facing, Optional<LineEndId> out) {
        List<Resource> standing = routes
                .covered(track.section(), facing, call.run().length())
                .stream()
                .map(this::resource)
                .toList();
        int place = line.station(call.station()).tracks().indexOf(track);
        return new StationWay(
                track.name(),
                place < Long.SIZE ? 1L << place : 0,
                (int) in.stream()
                        .filter(route -> trackEntered(route).isPresent())
                        .count(),
                resources(in).stream().filter(each -> !standing.contains(each)).toList(),
                standing,
                leaving(routes.signalAfter(track.lastSection(facing), facing), call, out));
    }

    private List<Resource> leaving(Optional<SignalId> signal, RunCall call, Optional<LineEndId> out) {
        return chains(signal, call).stream()
                .filter(chain -> chain.get(chain.size() - 1).kind() == Route.Kind.DEPARTURE
                        && chain.get(chain.size() - 1).lineEnd().equals(out))
                .findFirst()
                .map(this::resources)
                .orElse(List.of());
    }

    /** For each route that a run could come to from a signal, the shortest series of routes that ends with it. */
    private List<List<Route>> chains(Optional<SignalId> signal, RunCall call) {
        List<List<Route>> chains = new ArrayList<>();
        Set<SignalId> reached = new HashSet<>();
        signal.ifPresent(first -> extend(List.of(), first, call, chains, reached));
        for (int i = 0; i < chains.size(); i++) {
            List<Route> chain = chains.get(i);
            Route last = chain.get(chain.size() - 1);
            last.nextSignal()
                    .filter(next -> last.kind() != Route.Kind.DEPARTURE)
                    .ifPresent(next -> extend(chain, next, call, chains, reached));
        }
        return chains;
    }

    private void extend(
            List<Route> chain, SignalId signal, RunCall call, List<List<Route>> chains, Set<SignalId> reached) {
        if (reached.add(signal)) {
            routes.usable(signal, call).stream()
                    .sorted(SIMPLEST)
                    .forEachOrdered(route -> chains.add(
                            Stream.concat(chain.stream(), Stream.of(route)).toList()));
        }
    }

    private List<Resource> resources(List<Route> chain) {
        return chain.stream()
                .flatMap(route -> Stream.concat(
                        hostile
                                .computeIfAbsent(route.station(), station -> new HostileRoutes(table, station))
                                .of(route)
                                .stream(),
                        trackEntered(route).map(track -> resource(track.section())).stream()))
                .distinct()
                .toList();
    }

    private Optional<StationTrack> trackEntered(Route route) {
        return routes.trackEntered(route)
                .filter(track -> route.kind() != Route.Kind.DEPARTURE && route.entersDestination());
    }

    private Resource resource(SectionId track) {
        return tracks.computeIfAbsent(track, section -> new Resource(Resource.Kind.TRACK));
    }
}
