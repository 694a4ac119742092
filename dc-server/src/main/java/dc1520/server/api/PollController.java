package dc1520.server.api;

import dc1520.railway.id.ObjectId;
import dc1520.railway.line.Station;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.poll.AskForState;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Asks a line point to read its objects again. */
@RestController
@RoutedBy(AreaLocators.StationInPath.class)
class PollController {
    record PollRequest(@Nullable String object) {}

    private final Areas areas;
    private final Lookup lookup;

    PollController(Areas areas, Lookup lookup) {
        this.areas = areas;
        this.lookup = lookup;
    }

    @PostMapping("/api/v1/stations/{id}/polls")
    @Needs(Permission.COMMAND)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Have the line point read one object afresh or, with no object, the whole station")
    void poll(
            @PathVariable String id,
            @RequestBody PollRequest request,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        ObjectId object = lookup.object(station, Objects.requireNonNullElse(request.object(), id));
        areas.submit(station.area(), new AskForState(object, caller.account().person()), start)
                .orThrow(Problems::refused);
    }
}
