package dc1520.server.api;

import dc1520.railway.id.AreaId;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.AlarmInput;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Lists, acknowledges and shelves an area's alarms. */
@RestController
@RequestMapping("/api/v1/areas/{id}/alarms")
@RoutedBy(AreaLocators.AreaInPath.class)
class AlarmController {
    private static final int LONGEST_REASON = 200;

    record Acknowledgement(@Nullable List<@Nullable UUID> alarms) {}

    record Shelving(@Nullable Integer minutes, @Nullable String reason) {}

    private final Areas areas;
    private final Lookup lookup;

    AlarmController(Areas areas, Lookup lookup) {
        this.areas = areas;
        this.lookup = lookup;
    }

    @GetMapping
    @Needs(Permission.VIEW)
    @Operation(summary = "The alarms that stand, wait to be acknowledged or are shelved")
    List<Alarm> alarms(@PathVariable String id) {
        return listed(lookup.area(id));
    }

    @PostMapping("/acknowledgement")
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Acknowledge some alarms")
    void acknowledge(
            @PathVariable String id,
            @RequestBody Acknowledgement body,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        List<UUID> alarms = Problems.required(body.alarms(), "alarms").stream()
                .map(alarm -> Problems.required(alarm, "alarms"))
                .toList();
        submit(
                id,
                alarms,
                caller,
                new AlarmInput.Acknowledge(alarms, caller.account().person()),
                start);
    }

    @PutMapping("/{alarm}/shelf")
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Shelve an alarm for a time, with a reason")
    void shelve(
            @PathVariable String id,
            @PathVariable UUID alarm,
            @RequestBody Shelving body,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Duration time = Duration.ofMinutes(Problems.required(body.minutes(), "minutes"));
        String reason = Problems.required(body.reason(), "reason").strip();
        if (reason.length() > LONGEST_REASON || reason.chars().anyMatch(Character::isISOControl)) {
            throw Problems.badRequest("The reason must be one line of at most " + LONGEST_REASON + " characters.");
        }
        submit(
                id,
                List.of(alarm),
                caller,
                new AlarmInput.Shelve(alarm, time, reason, caller.account().person()),
                start);
    }

    @DeleteMapping("/{alarm}/shelf")
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Take an alarm off the shelf")
    void unshelve(
            @PathVariable String id,
            @PathVariable UUID alarm,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        submit(
                id,
                List.of(alarm),
                caller,
                new AlarmInput.Unshelve(alarm, caller.account().person()),
                start);
    }

    /** The caller must work the area, and the station of each alarm. */
    private void submit(String id, List<UUID> named, Identity caller, AlarmInput input, RequestStart start) {
        AreaId area = lookup.area(id);
        if (!caller.account().areas().isEmpty() && !caller.account().areas().contains(area)) {
            throw Problems.forbidden("Your account does not work area " + area + ".");
        }
        listed(area).stream()
                .filter(alarm -> named.contains(alarm.id()))
                .flatMap(alarm -> alarm.object().stream())
                .forEach(object -> lookup.station(object.station().name(), caller));
        areas.submit(area, input, start).orThrow(Problems::refused);
    }

    private List<Alarm> listed(AreaId area) {
        return areas.read(area, AreaReader::alarms);
    }
}
