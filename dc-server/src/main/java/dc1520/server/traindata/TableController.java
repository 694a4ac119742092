package dc1520.server.traindata;

import dc1520.railway.Railway;
import dc1520.railway.line.Line;
import dc1520.railway.problem.Problem;
import dc1520.railway.time.RailwayClock;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.openapi.internal.FileBody;
import dc1520.server.web.Problems;
import dc1520.server.web.Turns;
import dc1520.server.web.internal.UploadedFile;
import io.swagger.v3.oas.annotations.Operation;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** Previews and sends a table of messages about trains. The body is the file as it was saved, or the pasted text. */
@RestController
@RequestMapping(MessageDelivery.PATH + "/table")
@Needs(Permission.REPORT_TRAINS)
class TableController {
    private static final int LARGEST_FILE = 1 << 20;

    private final Turns turns = new Turns(2);
    private final Line line;
    private final RailwayClock clock;
    private final MessageDelivery delivery;

    TableController(Railway railway, RailwayClock clock, MessageDelivery delivery) {
        this.line = railway.line();
        this.clock = clock;
        this.delivery = delivery;
    }

    @PostMapping("/preview")
    @FileBody
    @Operation(summary = "What would become of each row of a table of messages. Nothing changes yet.")
    Mono<TableImport.TableResult> previewTable(
            @RequestParam(defaultValue = "table") String name,
            @AuthenticationPrincipal Identity caller,
            ServerHttpRequest request) {
        return receive(request, name, UUID.randomUUID(), caller, TableImport::preview);
    }

    @PostMapping
    @FileBody
    @Operation(summary = "Send a table of messages, unless any row has a fault or would be refused")
    Mono<TableImport.TableResult> sendTable(
            @RequestParam(defaultValue = "table") String name,
            @RequestParam Optional<UUID> id,
            @AuthenticationPrincipal Identity caller,
            ServerHttpRequest request) {
        return receive(request, name, id.orElseGet(UUID::randomUUID), caller, table -> {
            TableImport.TableResult result = table.send();
            if (!result.sent()) {
                throw notSent(result);
            }
            return result;
        });
    }

    private Mono<TableImport.TableResult> receive(
            ServerHttpRequest request,
            String name,
            UUID id,
            Identity caller,
            Function<TableImport, TableImport.TableResult> work) {
        return UploadedFile.read(request, name, LARGEST_FILE, "A table")
                .map(content -> turns.inTurn(() -> work.apply(new TableImport(
                        new MessageTable(name, content, id, line.timeZone(), clock.now()),
                        line,
                        delivery,
                        caller.account()))));
    }

    private static ErrorResponseException notSent(TableImport.TableResult result) {
        Optional<TableRow> failed =
                result.rows().stream().filter(row -> row.answer().failed()).findFirst();
        String first = result.problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .map(Problem::toString)
                .orElseGet(() -> failed.map(row -> row.place() + ": " + cause(row.answer()))
                        .orElseThrow());
        boolean passing = failed.filter(row -> row.answer().outcome() == MessageAnswer.Outcome.RETRY)
                .isPresent();
        ErrorResponseException problem = Problems.of(
                passing ? HttpStatus.SERVICE_UNAVAILABLE : HttpStatus.BAD_REQUEST, "Nothing was sent. " + first);
        problem.getBody().setProperty("problems", result.problems());
        problem.getBody().setProperty("rows", result.rows());
        return problem;
    }

    private static String cause(MessageAnswer answer) {
        return answer.detail()
                .orElseGet(() -> "Refused: " + answer.phrase().orElseThrow().code() + ".");
    }
}
