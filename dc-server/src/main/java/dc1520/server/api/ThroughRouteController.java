package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.route.Route;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.core.Input;
import dc1520.server.core.Phrase;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.through.Survey;
import dc1520.server.through.ThroughInput;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Previews, starts and halts through routes. Each is addressed by the station of its first command. */
@RestController
@RequestMapping("/api/v1/stations/{id}/through-routes")
@RoutedBy(AreaLocators.StationInPath.class)
class ThroughRouteController {
    private static final int MOST_ROUTES = 200;

    record ThroughRequest(@Nullable UUID id, @Nullable List<String> routes) {}

    private final Areas areas;
    private final Lookup lookup;
    private final Railway railway;

    ThroughRouteController(Areas areas, Lookup lookup, Railway railway) {
        this.railway = railway;
        this.areas = areas;
        this.lookup = lookup;
    }

    @GetMapping
    @Needs(Permission.VIEW)
    @Operation(summary = "The best way from a signal to a track, line end or signal of the area, and its obstacles")
    Survey preview(
            @PathVariable String id,
            @RequestParam String from,
            @RequestParam String to,
            @AuthenticationPrincipal Identity caller) {
        Station station = lookup.station(id);
        SignalId signal =
                (SignalId) lookup.order(station, CommandType.SIGNAL_STOP, from).object();
        ObjectId end = lookup.object(lookup.station(stationOf(to)), to);
        return areas.read(
                        station.area(),
                        reader -> reader.previewThroughRoute(
                                signal, end, caller.account().person()))
                .orElseThrow(() -> Problems.refused(Phrase.of("through.no-way")));
    }

    @PostMapping
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Check the routes of a preview as a whole, and start to set them")
    void begin(
            @PathVariable String id,
            @RequestBody ThroughRequest request,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        List<String> keys = Problems.required(request.routes(), "routes");
        if (keys.size() > MOST_ROUTES) {
            throw Problems.badRequest("A through route has at most " + MOST_ROUTES + " routes.");
        }
        List<RouteId> routes = keys.stream()
                .map(key -> route(Problems.required(key, "routes"), caller))
                .toList();
        UUID through = Problems.required(request.id(), "id");
        Input begin = new ThroughInput.Begin(through, routes, caller.account().person());
        areas.submit(station.area(), IdempotentRequests.once("through-route", through, begin), start)
                .orThrow(Problems::refused);
    }

    @DeleteMapping("/{route}")
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Send no more steps of a through route, or dismiss one that has ended")
    void halt(
            @PathVariable String id,
            @PathVariable UUID route,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        if (areas.read(station.area(), reader -> reader.throughRoute(route))
                .filter(found -> found.steps().get(0).station().equals(station.id()))
                .isEmpty()) {
            throw Problems.notFound("Station " + station.id() + " has no through route " + route + ".");
        }
        areas.submit(
                        station.area(),
                        new ThroughInput.Halt(route, caller.account().person()),
                        start)
                .orThrow(Problems::refused);
    }

    /** A departure may need the consent of the next station, so the caller must work that one too. */
    private RouteId route(String key, Identity caller) {
        RouteId id = (RouteId) lookup.order(lookup.station(stationOf(key), caller), CommandType.SET_ROUTE, key)
                .object();
        Route route = railway.routes().route(id);
        route.lineEnd()
                .filter(end -> route.kind() == Route.Kind.DEPARTURE)
                .filter(end -> railway.line().lineTrackOf(end).orElseThrow().block() == LineTrack.Block.SEMI_AUTOMATIC)
                .flatMap(railway.line()::farEnd)
                .map(far -> railway.line().station(far.station()))
                .filter(far ->
                        far.area().equals(railway.line().station(id.station()).area()))
                .ifPresent(far -> lookup.station(far.id().name(), caller));
        return id;
    }

    private static String stationOf(String key) {
        return key.split(":", 2)[0];
    }
}
