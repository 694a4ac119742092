package dc1520.server.api;

import dc1520.railway.id.ObjectId;
import dc1520.railway.line.Station;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.core.Input;
import dc1520.server.reminder.ReminderInput;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.Reply;
import dc1520.server.runtime.internal.RequestStart;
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
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Places and lifts reminder locks. */
@RestController
@RequestMapping("/api/v1/stations/{id}/reminders")
@Needs(Permission.COMMAND)
@RoutedBy(AreaLocators.StationInPath.class)
class ReminderController {
    private static final int LONGEST_NOTE = 200;

    record ReminderRequest(
            @Nullable UUID id,
            @Nullable String object,
            @Nullable String note) {}

    private final Areas areas;
    private final Lookup lookup;

    ReminderController(Areas areas, Lookup lookup) {
        this.areas = areas;
        this.lookup = lookup;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Put a reminder lock on a point, a signal or a section")
    void place(
            @PathVariable String id,
            @RequestBody ReminderRequest request,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        String note = Problems.required(request.note(), "note").strip();
        if (note.isEmpty() || note.length() > LONGEST_NOTE) {
            throw Problems.badRequest("A note has 1 to " + LONGEST_NOTE + " characters.");
        }
        ObjectId object = lookup.object(station, Problems.required(request.object(), "object"));
        UUID lock = Problems.required(request.id(), "id");
        Input place =
                new ReminderInput.Place(lock, object, note, caller.account().person());
        Reply reply = areas.submit(station.area(), IdempotentRequests.once("reminder", lock, place), start);
        reply.orThrow(Problems::refused);
        // A repeat must not leave a person trusting a lock that has been lifted since.
        if (reply.outputs().isEmpty() && !areas.read(station.area(), reader -> reader.reminderStands(lock))) {
            throw IdempotentRequests.ended();
        }
    }

    @DeleteMapping("/{reminder}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Lift a reminder lock")
    void lift(
            @PathVariable String id,
            @PathVariable UUID reminder,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        areas.submit(
                        station.area(),
                        new ReminderInput.Lift(
                                station.id(), reminder, caller.account().person()),
                        start)
                .orThrow(Problems::refused);
    }
}
