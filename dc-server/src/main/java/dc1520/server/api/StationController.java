package dc1520.server.api;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Station;
import dc1520.server.access.Account;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.command.Commands;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.indication.Picture;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.SwitchRouting;
import dc1520.server.runtime.Areas;
import dc1520.server.web.Problems;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/stations/{id}")
class StationController {
    /** An object by its name on the plan. */
    record ObjectState(String id, String state, List<String> flags) {
        static ObjectState of(Indication indication) {
            return new ObjectState(
                    indication.id().name(),
                    lower(indication.state()),
                    indication.flags().stream().map(StationController::lower).toList());
        }
    }

    record StationState(
            String id,
            String name,
            String area,
            String link,
            String mode,
            List<String> flags,
            List<ObjectState> sections,
            List<ObjectState> points,
            List<ObjectState> signals,
            List<ObjectState> ends,
            List<ObjectState> crossings,
            List<ObjectState> zones) {}

    record RoutingChoice(@Nullable String mode) {}

    private final Areas areas;
    private final Lookup lookup;

    StationController(Areas areas, Lookup lookup) {
        this.areas = areas;
        this.lookup = lookup;
    }

    @GetMapping
    @Needs(Permission.VIEW)
    @Operation(summary = "The present state of a station's objects")
    StationState station(@PathVariable String id) {
        Station station = lookup.station(id);
        return areas.query(station.area(), core -> state(station, core.capability(Picture.class)));
    }

    @GetMapping("/options")
    @Needs(Permission.VIEW)
    @Operation(summary = "The commands that an object takes, each with what would refuse it now")
    List<Commands.Option> options(
            @PathVariable String id, @RequestParam String object, @AuthenticationPrincipal Identity caller) {
        Station station = lookup.station(id);
        ObjectId target = lookup.object(station, object);
        Account account = caller.account();
        Person person = account.actsAt(station) ? account.person() : new Person(account.login(), Role.VIEWER);
        return areas.query(
                station.area(), core -> core.capability(Commands.class).options(target, person));
    }

    @PutMapping("/routing")
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Switch automatic route setting at a station")
    void routing(@PathVariable String id, @RequestBody RoutingChoice choice, @AuthenticationPrincipal Identity caller) {
        Station station = lookup.station(id, caller);
        RoutingMode mode = Problems.constant(RoutingMode.class, choice.mode(), "mode");
        areas.submit(
                        station.area(),
                        new SwitchRouting(station.id(), mode, caller.account().person()))
                .orThrow(Problems::refused);
    }

    private static StationState state(Station station, Picture picture) {
        Function<ObjectKind, List<ObjectState>> all = kind -> station.objects().stream()
                .filter(object -> object.kind() == kind)
                .map(object -> ObjectState.of(picture.of(object)))
                .toList();
        ObjectState own = ObjectState.of(picture.of(station.id()));
        return new StationState(
                station.id().name(),
                station.name(),
                station.area().name(),
                lower(picture.linkState(station.id())),
                own.state(),
                own.flags(),
                all.apply(ObjectKind.SECTION),
                all.apply(ObjectKind.POINT),
                all.apply(ObjectKind.SIGNAL),
                all.apply(ObjectKind.LINE_END),
                all.apply(ObjectKind.CROSSING),
                all.apply(ObjectKind.ZONE));
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
