package dc1520.server.traindata;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.api.Lookup;
import dc1520.server.core.Phrase;
import dc1520.server.details.internal.EditDetails;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.details.internal.Particulars;
import dc1520.server.inbound.internal.TrainMatch;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.AreaLocator;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Finds trains, and takes the details that people type for them. */
@RestController
@RequestMapping("/api/v1/trains")
class DetailsController {
    private static final int LONGEST_NAME = 100;

    /** @param seen the details as the form began with them, so that it undoes nobody's later change */
    record DetailsEdit(
            @Nullable String run,
            @Nullable DetailsRequest details,
            @Nullable DetailsRequest seen) {}

    /** The body's {@code run} is that of a train, which may be anywhere. */
    @Component
    record RunInBody(Railway railway, TrainSearch search) implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            try {
                return request.bodyText("/run")
                        .flatMap(run -> search.locate(new RunId(run)))
                        .flatMap(TrainMatch::station)
                        .map(station -> railway.line().station(station).area());
            } catch (ErrorResponseException answeredHere) {
                return Optional.empty();
            }
        }
    }

    private final Areas areas;
    private final Lookup lookup;
    private final TrainSearch search;

    DetailsController(Areas areas, Lookup lookup, TrainSearch search) {
        this.areas = areas;
        this.lookup = lookup;
        this.search = search;
    }

    @GetMapping
    @Needs(Permission.VIEW)
    @RoutedBy(AreaLocator.AnyServer.class)
    @Operation(summary = "Up to 30 trains, present and past, that have had a number, an index or a locomotive")
    List<TrainSearch.FoundTrain> findTrains(
            @RequestParam String name, @RequestParam(required = false) @Nullable String before) {
        if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw Problems.badRequest("'name' must be a text of up to " + LONGEST_NAME + " characters.");
        }
        return search.find(name.strip(), Lookup.instant(before, "before"));
    }

    @PostMapping("/details")
    @Needs(Permission.COMMAND)
    @RoutedBy(RunInBody.class)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Set a train's index, consist, marks, locomotives or crew, even before it appears")
    void editDetails(@RequestBody DetailsEdit edit, @AuthenticationPrincipal Identity caller, RequestStart start) {
        RunId run = new RunId(Problems.required(edit.run(), "run"));
        GivenDetails given = Problems.required(edit.details(), "details").given();
        Optional<Particulars> seen =
                Optional.ofNullable(edit.seen()).map(old -> old.given().values());
        StationId station = search.locate(run)
                .flatMap(TrainMatch::station)
                .orElseThrow(() -> Problems.refused(Phrase.of("plan.unknown-run")));

        areas.submit(
                        lookup.station(station.name(), caller).area(),
                        new EditDetails(caller.account().person(), run, given, seen),
                        start)
                .orThrow(Problems::refused);
    }
}
