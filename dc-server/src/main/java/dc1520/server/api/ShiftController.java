package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.server.access.Identity;
import dc1520.server.access.Logins;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.core.Input;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Role;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.shift.DispatcherOrder;
import dc1520.server.shift.OrderInput;
import dc1520.server.shift.Shift;
import dc1520.server.shift.ShiftInput;
import dc1520.server.shift.internal.PreviousShift;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.AreaLocator;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Serves an area's shift, its hand-over and the dispatcher's numbered orders. */
@RestController
@RequestMapping("/api/v1")
@RoutedBy(AreaLocators.AreaInPath.class)
class ShiftController {
    static final int LONGEST_TEXT = 2000;

    record ShiftState(Optional<Shift> shift, List<Outstanding.Matter> outstanding, Optional<PreviousShift> previous) {}

    record Relief(String login, Role role) {}

    record ShiftStep(
            @Nullable UUID id,
            @Nullable String step,
            @Nullable String to,
            @Nullable String remark) {}

    record NewOrder(
            @Nullable UUID id,
            @Nullable List<@Nullable String> stations,
            @Nullable String text) {}

    private final Areas areas;
    private final Lookup lookup;
    private final Line line;
    private final Logins logins;

    ShiftController(Areas areas, Lookup lookup, Railway railway, Logins logins) {
        this.logins = logins;
        this.areas = areas;
        this.lookup = lookup;
        this.line = railway.line();
    }

    @GetMapping("/areas/{id}/shift")
    @Needs(Permission.VIEW)
    @Operation(summary = "Who holds an area's shift, and what is outstanding")
    ShiftState shift(@PathVariable String id) {
        return areas.read(
                lookup.area(id), area -> new ShiftState(area.shift(), area.outstandingMatters(), area.previousShift()));
    }

    @GetMapping("/areas/{id}/shift/reliefs")
    @Needs(Permission.DISPATCH)
    @RoutedBy(AreaLocator.AnyServer.class)
    @Operation(summary = "The people who may hold an area's shift")
    List<Relief> reliefs(@PathVariable String id) {
        return ShiftHolders.of(line, List.of(lookup.area(id)), logins.accounts()).eligible().stream()
                .map(account -> new Relief(account.login(), account.role()))
                .toList();
    }

    @PostMapping("/areas/{id}/shift")
    @Needs(Permission.DISPATCH)
    @Operation(summary = "Take, offer, keep or leave an area's shift")
    ShiftState step(
            @PathVariable String id,
            @RequestBody ShiftStep step,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        AreaId area = lookup.area(id);
        ShiftHolders holders = ShiftHolders.of(
                line, areas.read(area, reader -> ShiftHolders.coveredBy(area, reader)), logins.accounts());
        holders.requireAllStations(lookup, caller);
        ShiftInput.Step kind = Problems.constant(ShiftInput.Step.class, step.step(), "step");
        ShiftInput input = new ShiftInput(
                kind,
                kind == ShiftInput.Step.OFFER ? holders.relief(step.to()) : holders.named(step.to()),
                TextFields.of(step.remark(), "remark", LONGEST_TEXT),
                caller.account().person());
        areas.submit(area, IdempotentRequests.once("shift", step.id(), input), start)
                .orThrow(Problems::refused);
        return shift(id);
    }

    @GetMapping("/areas/{id}/orders")
    @Needs(Permission.VIEW)
    @Operation(summary = "The dispatcher's orders of the last day, and all that await acknowledgement")
    List<DispatcherOrder> orders(@PathVariable String id) {
        return areas.read(lookup.area(id), AreaReader::orders);
    }

    @PostMapping("/areas/{id}/orders")
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Give a numbered order to some stations")
    DispatcherOrder give(
            @PathVariable String id,
            @RequestBody NewOrder order,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        AreaId area = lookup.area(id);
        List<StationId> stations = Problems.required(order.stations(), "stations").stream()
                .map(station -> lookup.station(Problems.required(station, "stations"), caller)
                        .id())
                .distinct()
                .toList();
        UUID key = Objects.requireNonNullElseGet(order.id(), UUID::randomUUID);
        String text = TextFields.of(order.text(), "text", LONGEST_TEXT);
        Input give = new OrderInput.Give(key, stations, text, caller.account().person());
        return submit(area, key, IdempotentRequests.once("order", order.id(), give), start);
    }

    @DeleteMapping("/areas/{id}/orders/{order}")
    @Needs(Permission.DISPATCH)
    @Operation(summary = "Cancel an order for the stations that have not acknowledged it")
    DispatcherOrder cancel(
            @PathVariable String id,
            @PathVariable UUID order,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        AreaId area = lookup.area(id);
        find(area, order).copies().forEach(copy -> lookup.station(copy.station().name(), caller));
        return submit(area, order, new OrderInput.Cancel(order, caller.account().person()), start);
    }

    @PostMapping("/stations/{id}/orders/{order}/acknowledgement")
    @Needs(Permission.COMMAND)
    @RoutedBy(AreaLocators.StationInPath.class)
    @Operation(summary = "The duty officer's acknowledgement of an order")
    DispatcherOrder acknowledge(
            @PathVariable String id,
            @PathVariable UUID order,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        return submit(
                station.area(),
                order,
                new OrderInput.Acknowledge(order, station.id(), caller.account().person()),
                start);
    }

    private DispatcherOrder submit(AreaId area, UUID order, Input input, RequestStart start) {
        areas.submit(area, input, start).orThrow(Problems::refused);
        return find(area, order);
    }

    private DispatcherOrder find(AreaId area, UUID order) {
        return areas.read(area, reader -> reader.order(order))
                .orElseThrow(() -> Problems.notFound("There is no order " + order + "."));
    }
}
