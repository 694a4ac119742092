package dc1520.server.api;

import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.inbound.internal.AnswerClash;
import dc1520.server.inbound.internal.Clash;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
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

/** Lists the messages that differ from what was tracked or typed, and takes the dispatcher's answers to them. */
@RestController
@RequestMapping("/api/v1/areas/{id}/clashes")
@RoutedBy(AreaLocators.AreaInPath.class)
class ClashController {

    /** @param take true for the message's value, and false to keep what stands */
    record ClashAnswer(@Nullable Boolean take) {}

    private final Areas areas;
    private final Lookup lookup;

    ClashController(Areas areas, Lookup lookup) {
        this.areas = areas;
        this.lookup = lookup;
    }

    @GetMapping
    @Needs(Permission.VIEW)
    @Operation(summary = "The messages about trains that differ from what was tracked or typed, and await an answer")
    List<Clash> clashes(@PathVariable String id) {
        return areas.read(lookup.area(id), reader -> reader.views(Clash.class));
    }

    @PostMapping("/{clash}/answer")
    @Needs(Permission.DISPATCH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Keep what stands, or take the message's value")
    void answerClash(
            @PathVariable String id,
            @PathVariable UUID clash,
            @RequestBody ClashAnswer answer,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        AnswerClash input = new AnswerClash(caller.account().person(), clash, Problems.required(answer.take(), "take"));
        clashes(id).stream()
                .filter(open -> open.id().equals(clash))
                .flatMap(open -> open.station().stream())
                .forEach(station -> lookup.station(station.name(), caller));
        areas.submit(lookup.area(id), input, start).orThrow(Problems::refused);
    }
}
