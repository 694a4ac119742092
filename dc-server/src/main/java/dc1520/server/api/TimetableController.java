package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.problem.BadInput;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.openapi.internal.FileBody;
import dc1520.server.plan.TimetableImport;
import dc1520.server.timetable.Importer;
import dc1520.server.timetable.Preview;
import dc1520.server.web.Problems;
import dc1520.server.web.Turns;
import dc1520.server.web.internal.UploadedFile;
import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** Lists, previews and imports timetables. The body of a preview or an import is the file as it was saved. */
@RestController
class TimetableController {
    private static final int LARGEST_FILE = 16 << 20;
    private static final int YEARS_AHEAD = 2;

    /** The imports so far, oldest first, and what the next one must keep to. */
    record Imports(List<TimetableImport> imports, LocalDate earliest, int largestFile) {}

    private final Turns turns = new Turns(1);
    private final Importer importer;
    private final Railway railway;

    TimetableController(Importer importer, Railway railway) {
        this.importer = importer;
        this.railway = railway;
    }

    @GetMapping("/api/v1/timetables")
    @Needs(Permission.VIEW)
    @Operation(summary = "The timetables that have been imported")
    Imports imports() {
        return new Imports(importer.imports(), importer.earliest(), LARGEST_FILE);
    }

    @PostMapping("/api/v1/timetables/preview")
    @FileBody
    @Needs(Permission.PLAN)
    @Operation(summary = "The trains and problems of a timetable file, against the present plan")
    Mono<Preview> preview(
            @RequestParam(defaultValue = "timetable") String name,
            @RequestParam String from,
            @RequestParam Optional<String> day,
            ServerHttpRequest request) {
        LocalDate shown = day.map(text -> date(text, "day")).orElseGet(() -> date(from, "from"));
        if (shown.isBefore(date(from, "from"))) {
            throw Problems.badRequest("'day' must not be before 'from'.");
        }
        return receive(request, name, from, upload -> importer.preview(upload, shown));
    }

    @PostMapping("/api/v1/timetables")
    @FileBody
    @ResponseStatus(HttpStatus.CREATED)
    @Needs(Permission.PLAN)
    @Operation(summary = "Puts a timetable file in force from a service day onward")
    Mono<TimetableImport> apply(
            @RequestParam(defaultValue = "timetable") String name,
            @RequestParam String from,
            @RequestParam Optional<Long> after,
            @RequestParam Optional<UUID> id,
            @AuthenticationPrincipal Identity caller,
            ServerHttpRequest request) {
        if (!railway.line().stations().stream().allMatch(caller.account()::actsAt)) {
            throw Problems.forbidden("A timetable covers the whole line, and your account works only a part of it.");
        }
        return receive(
                        request,
                        name,
                        from,
                        upload -> importer.apply(upload, after, caller.account().person(), id))
                .onErrorMap(BadInput.class, TimetableController::faulty);
    }

    private <T> Mono<T> receive(
            ServerHttpRequest request, String name, String from, Function<Importer.Upload, T> work) {
        LocalDate first = date(from, "from");
        return UploadedFile.read(request, name, LARGEST_FILE, "A timetable")
                .map(content -> turns.inTurn(() -> work.apply(new Importer.Upload(name, content, first))));
    }

    private LocalDate date(String text, String parameter) {
        try {
            LocalDate date = LocalDate.parse(text);
            if (date.isAfter(importer.earliest().plusYears(YEARS_AHEAD))) {
                throw Problems.badRequest("'" + parameter + "' may be at most " + YEARS_AHEAD + " years ahead.");
            }
            return date;
        } catch (DateTimeParseException malformed) {
            throw Problems.badRequest("'" + parameter + "' must be a date such as 2026-03-02.");
        }
    }

    private static ErrorResponseException faulty(BadInput faults) {
        ErrorResponseException problem =
                Problems.badRequest("Nothing was imported. " + faults.problems().get(0));
        problem.getBody().setProperty("problems", faults.problems());
        return problem;
    }
}
