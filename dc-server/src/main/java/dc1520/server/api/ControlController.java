package dc1520.server.api;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.control.Change;
import dc1520.server.control.Control;
import dc1520.server.control.ControlInput;
import dc1520.server.control.ControlRequest;
import dc1520.server.control.Proposal;
import dc1520.server.core.Input;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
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

/** Takes the requests and answers by which control passes between the dispatcher and a station. */
@RestController
@RequestMapping("/api/v1/stations/{id}")
@RoutedBy(AreaLocators.StationInPath.class)
class ControlController {
    private static final int LONGEST_PERIOD_MINUTES = 24 * 60;

    record Asking(
            @Nullable UUID id,
            @Nullable String change,
            @Nullable String object,
            @Nullable Integer minutes,
            @Nullable String remark) {}

    record Answering(@Nullable String verdict, @Nullable String remark) {}

    private final Areas areas;
    private final Lookup lookup;

    ControlController(Areas areas, Lookup lookup) {
        this.areas = areas;
        this.lookup = lookup;
    }

    @GetMapping("/control")
    @Needs(Permission.VIEW)
    @Operation(summary = "What of a station is away from the dispatcher, and its recent requests")
    Control.State control(@PathVariable String id) {
        Station station = lookup.station(id);
        return areas.read(station.area(), reader -> reader.controlAt(station.id()));
    }

    @PostMapping("/requests")
    @Needs(Permission.COMMAND)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Ask the other party for a change of control, or the dispatcher for departure permission")
    ControlRequest ask(
            @PathVariable String id,
            @RequestBody Asking asking,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        Change change = Problems.constant(Change.class, asking.change(), "change");
        Optional<Integer> minutes = Optional.ofNullable(asking.minutes());
        if (minutes.filter(period -> period < 1 || period > LONGEST_PERIOD_MINUTES)
                .isPresent()) {
            throw Problems.badRequest("The field 'minutes' must be from 1 to " + LONGEST_PERIOD_MINUTES + ".");
        }
        Proposal proposal = new Proposal(
                change,
                object(station, change, asking.object()),
                minutes,
                TextFields.of(asking.remark(), "remark", TextFields.LONGEST_REMARK));
        UUID request = Objects.requireNonNullElseGet(asking.id(), UUID::randomUUID);
        Input ask = new ControlInput.Ask(request, proposal, caller.account().person());
        return submit(station, request, IdempotentRequests.once("request", asking.id(), ask), start);
    }

    @PostMapping("/requests/{request}/answer")
    @Needs(Permission.COMMAND)
    @Operation(summary = "Accept, decline, withdraw or impose a request")
    ControlRequest answer(
            @PathVariable String id,
            @PathVariable UUID request,
            @RequestBody Answering answering,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        ControlInput.Verdict verdict = Problems.constant(ControlInput.Verdict.class, answering.verdict(), "verdict");
        String remark = TextFields.of(answering.remark(), "remark", TextFields.LONGEST_REMARK);
        return submit(
                station,
                request,
                new ControlInput.Answer(
                        request, station.id(), verdict, remark, caller.account().person()),
                start);
    }

    private ControlRequest submit(Station station, UUID request, Input input, RequestStart start) {
        areas.submit(station.area(), input, start).orThrow(Problems::refused);
        return areas.read(station.area(), reader -> reader.controlRequest(request))
                .orElseThrow(IdempotentRequests::ended);
    }

    private ObjectId object(Station station, Change change, @Nullable String name) {
        CommandType ofThatKind = Stream.of(CommandType.values())
                .filter(type -> type.objectKind() == change.objectKind())
                .findFirst()
                .orElseThrow();
        return change.objectKind() == ObjectKind.STATION
                ? station.id()
                : lookup.order(station, ofThatKind, name).object();
    }
}
