package dc1520.server.api;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.server.access.Account;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.command.Commands;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.indication.States;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.SwitchRouting;
import dc1520.server.routing.internal.HeldSignal;
import dc1520.server.routing.internal.ReturnSignal;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Serves a station's present state, and switches its automatic route setting. */
@RestController
@RequestMapping("/api/v1/stations/{id}")
@RoutedBy(AreaLocators.StationInPath.class)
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
            List<ObjectState> zones,
            List<RouteState> routes,
            List<SignalHold> heldSignals) {}

    /** A locked route. It is used once a movement has passed its signal. */
    record RouteState(String id, boolean used, boolean wrongTrack) {}

    /** A signal that is out of automatic routing. */
    record SignalHold(String signal, String person, Instant since, boolean confirmed) {}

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
        return areas.read(station.area(), area -> state(station, area));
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
        return areas.read(station.area(), reader -> reader.commandOptions(target, person));
    }

    @PutMapping("/routing")
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Switch automatic route setting at a station")
    void routing(
            @PathVariable String id,
            @RequestBody RoutingChoice choice,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        RoutingMode mode = Problems.constant(RoutingMode.class, choice.mode(), "mode");
        areas.submit(
                        station.area(),
                        new SwitchRouting(station.id(), mode, caller.account().person()),
                        start)
                .orThrow(Problems::refused);
    }

    @DeleteMapping("/held-signals")
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Give a signal that a person closed back to automatic route setting")
    void returnSignal(
            @PathVariable String id,
            @RequestParam String signal,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        SignalId held = (SignalId)
                lookup.order(station, CommandType.SIGNAL_STOP, signal).object();
        areas.submit(station.area(), new ReturnSignal(held, caller.account().person()), start)
                .orThrow(Problems::refused);
    }

    private static StationState state(Station station, AreaReader area) {
        States picture = area.states();
        Function<ObjectKind, List<ObjectState>> all = kind -> station.objects().stream()
                .filter(object -> object.kind() == kind)
                .map(object -> ObjectState.of(picture.of(object)))
                .toList();
        ObjectState own = ObjectState.of(picture.of(station.id()));
        return new StationState(
                station.id().name(),
                station.name(),
                station.area().name(),
                lower(area.linkState(station.id())),
                own.state(),
                own.flags(),
                all.apply(ObjectKind.SECTION),
                all.apply(ObjectKind.POINT),
                all.apply(ObjectKind.SIGNAL),
                all.apply(ObjectKind.LINE_END),
                all.apply(ObjectKind.CROSSING),
                all.apply(ObjectKind.ZONE),
                area.lockedRoutes(station.id()).stream()
                        .filter(held -> area.isLive(station.id()))
                        .map(held -> new RouteState(
                                held.id().name(), held.used(), area.route(held).wrongTrack()))
                        .toList(),
                area.views(HeldSignal.class).stream()
                        .filter(hold -> hold.signal().station().equals(station.id()))
                        .map(hold ->
                                new SignalHold(hold.signal().name(), hold.person(), hold.since(), hold.confirmed()))
                        .toList());
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
