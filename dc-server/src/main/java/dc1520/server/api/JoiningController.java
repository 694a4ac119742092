package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.server.access.Identity;
import dc1520.server.access.Logins;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.core.Input;
import dc1520.server.joining.internal.Joining;
import dc1520.server.joining.internal.JoiningInput;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Joins areas under one dispatcher, and splits them again. */
@RestController
@RequestMapping("/api/v1/areas/{id}/joinings")
@RoutedBy(AreaLocators.AreaInPath.class)
class JoiningController {
    record JoiningRequest(
            @Nullable UUID id,
            @Nullable String area,
            @Nullable String remark) {}

    record JoiningStep(
            @Nullable UUID id,
            @Nullable String step,
            @Nullable String to,
            @Nullable String remark) {}

    private final Areas areas;
    private final Lookup lookup;
    private final Line line;
    private final Logins logins;

    JoiningController(Areas areas, Lookup lookup, Railway railway, Logins logins) {
        this.areas = areas;
        this.lookup = lookup;
        this.line = railway.line();
        this.logins = logins;
    }

    @GetMapping
    @Needs(Permission.VIEW)
    @Operation(summary = "How an area's latest joining with each other area stands")
    List<Joining> joinings(@PathVariable String id) {
        return areas.read(lookup.area(id), area -> area.views(Joining.class));
    }

    @PostMapping
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Ask to work another area under this area's shift")
    List<Joining> ask(
            @PathVariable String id,
            @RequestBody JoiningRequest request,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        AreaId lead = lookup.area(id);
        AreaId wanted = lookup.area(Problems.required(request.area(), "area"));
        ShiftHolders.of(line, List.of(lead, wanted), logins.accounts()).requireAllStations(lookup, caller);
        Input ask = new JoiningInput.Ask(
                wanted,
                TextFields.of(request.remark(), "remark", ShiftController.LONGEST_TEXT),
                caller.account().person());
        areas.submit(lead, IdempotentRequests.once("joining", request.id(), ask), start)
                .orThrow(Problems::refused);
        return joinings(id);
    }

    @PostMapping("/{lead}")
    @Needs(Permission.DISPATCH)
    @Operation(summary = "Agree to or decline this area's joining to a lead; offer, keep, take or leave it once joined")
    List<Joining> decide(
            @PathVariable String id,
            @PathVariable String lead,
            @RequestBody JoiningStep request,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        AreaId area = lookup.area(id);
        ShiftHolders holders = ShiftHolders.of(line, List.of(area), logins.accounts());
        holders.requireAllStations(lookup, caller);
        JoiningInput.Step step = Problems.constant(JoiningInput.Step.class, request.step(), "step");
        Input decision = new JoiningInput.Decide(
                lookup.area(lead),
                step,
                step == JoiningInput.Step.OFFER ? holders.relief(request.to()) : Optional.empty(),
                TextFields.of(request.remark(), "remark", ShiftController.LONGEST_TEXT),
                caller.account().person());
        areas.submit(area, IdempotentRequests.once("joining-step", request.id(), decision), start)
                .orThrow(Problems::refused);
        return joinings(id);
    }
}
