package dc1520.railway.route;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Finds on the track plan the route that a row of an approved table stands for. */
final class ApprovedRowTracer {
    private final Line line;
    private final RouteTable derived;
    private final RouteAssembly assembly;
    private final boolean statesGuards;

    /**
     * @param planned the same way with the guards that the plan calls for
     * @param twin the derived route that takes the same way
     */
    record Traced(ApprovedRow row, Route route, Route planned, Optional<Route> twin) {}

    ApprovedRowTracer(Line line, RouteTable derived, boolean statesGuards) {
        this.line = line;
        this.derived = derived;
        this.assembly = new RouteAssembly(line, derived.oneSectionTracks());
        this.statesGuards = statesGuards;
    }

    /** @param free makes a name into one that no earlier row has */
    Traced trace(ApprovedRow row, UnaryOperator<String> free) {
        Signal signal = line.signal(row.signal());
        boolean shunting = row.kind() == Route.Kind.SHUNTING;
        ThroatWay way = way(row, signal, shunting);
        Optional<Route> twin = twin(signal, shunting, way);
        String name = row.text(ApprovedRow.ID)
                .map(typed -> name(row, typed))
                .orElseGet(() -> free.apply(twin.map(route -> route.id().name())
                        .orElse(signal.id().name() + "-" + way.goal().end().name())));
        RouteId id = new RouteId(signal.id().station(), name);
        boolean variant = row.variant().orElseGet(() -> twin.map(Route::variant).orElse(true));
        Optional<Map<PointId, Position>> guards =
                Optional.of(row.lies(ApprovedRow.GUARDS)).filter(any -> statesGuards);
        Route route = assembly.assemble(id, variant, signal, shunting, way, guards)
                .orElseThrow(() -> row.bad("the route needs a guard point both ways; give its guards"));
        for (PointId point : route.points().keySet()) {
            if (guards.filter(given -> given.containsKey(point)).isPresent()) {
                throw row.bad("the route runs over point " + point.name() + ", so that is no guard");
            }
        }
        Route planned = assembly.assemble(id, variant, signal, shunting, way, Optional.empty())
                .orElse(route);
        List<SectionId> extra = row.sections().stream()
                .filter(section -> !route.sections().contains(section)
                        && !route.destinations().contains(section))
                .toList();
        return new Traced(row, route.alsoNeeding(extra), planned, twin);
    }

    private String name(ApprovedRow row, String typed) {
        if (!typed.matches("[^\\s,;\\p{C}]{1,64}")) {
            throw row.bad("a route's id has at most 64 characters, and no spaces, commas or semicolons");
        }
        return LookAlikes.find(
                        typed,
                        derived.from(row.signal()).stream().map(Route::id).toList())
                .map(RouteId::name)
                .orElse(typed);
    }

    /** The best way that fits the row. So a row needs to give only the points that decide its way. */
    private ThroatWay way(ApprovedRow row, Signal signal, boolean shunting) {
        if (!(shunting ? signal.shunting() : signal.forTrains())
                || assembly.approach(signal).isEmpty()) {
            throw row.bad("no " + (shunting ? "shunting" : "train") + " route can start at signal "
                    + signal.id().name());
        }
        Map<PointId, Position> points = row.lies(ApprovedRow.POINTS);
        Optional<String> track = row.track();
        Map<ObjectId, ThroatWay> byEnd = new LinkedHashMap<>();
        boolean wholeTracks = !derived.oneSectionTracks().contains(signal.id().station());
        for (ThroatWay way : new ThroatWaySearch(line, shunting, wholeTracks, RouteDerivation.MAX_VARIANTS + 1, points)
                .from(signal)) {
            Route route = assembly.assemble(
                            new RouteId(signal.id().station(), ""), false, signal, shunting, way, Optional.of(Map.of()))
                    .orElse(null);
            if (route != null
                    && route.kind() == row.kind()
                    && (track.isEmpty() || track.equals(route.track()))
                    && route.points().entrySet().containsAll(points.entrySet())) {
                byEnd.putIfAbsent(route.end(), way);
            }
        }
        if (byEnd.isEmpty()) {
            throw row.bad("the plan has no %s route from %s%s with the points %s"
                    .formatted(
                            row.kind().name().toLowerCase(Locale.ROOT),
                            signal.id().name(),
                            track.map(name -> " for track " + name).orElse(""),
                            RouteRow.text(RouteRow.signs(points))));
        }
        if (byEnd.size() > 1) {
            String ends = byEnd.keySet().stream().map(ObjectId::name).collect(Collectors.joining(", "));
            throw row.bad("the route could end at any of " + ends + "; give more of its points");
        }
        return byEnd.values().iterator().next();
    }

    private Optional<Route> twin(Signal signal, boolean shunting, ThroatWay way) {
        List<Heading> path = way.path();
        return derived.from(signal.id()).stream()
                .filter(route -> route.forTrains() != shunting
                        && route.end().equals(way.goal().end())
                        && route.path().equals(path))
                .findFirst();
    }
}
