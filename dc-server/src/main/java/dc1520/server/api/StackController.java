package dc1520.server.api;

import dc1520.railway.id.RouteId;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.stacking.StackInput;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Adds routes to a station's stack, and removes them. */
@RestController
@RequestMapping("/api/v1/stations/{id}/stack")
@Needs(Permission.COMMAND)
@RoutedBy(AreaLocators.StationInPath.class)
class StackController {
    record StackRequest(@Nullable UUID id, @Nullable String route) {}

    private final Areas areas;
    private final Lookup lookup;

    StackController(Areas areas, Lookup lookup) {
        this.areas = areas;
        this.lookup = lookup;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stack a route, to be set as soon as it can be")
    void stack(
            @PathVariable String id,
            @RequestBody StackRequest request,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        RouteId route = route(station, Problems.required(request.route(), "route"));
        areas.submit(
                        station.area(),
                        IdempotentRequests.once(
                                "stack",
                                request.id(),
                                new StackInput.Add(route, caller.account().person())),
                        start)
                .orThrow(Problems::refused);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Take a route out of the stack")
    void unstack(
            @PathVariable String id,
            @RequestParam String route,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        areas.submit(
                        station.area(),
                        new StackInput.Remove(
                                route(station, route), caller.account().person()),
                        start)
                .orThrow(Problems::refused);
    }

    private RouteId route(Station station, String name) {
        return (RouteId) lookup.order(station, CommandType.SET_ROUTE, name).object();
    }
}
