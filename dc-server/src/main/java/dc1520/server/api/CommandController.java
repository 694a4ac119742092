package dc1520.server.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.Railway;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.openapi.internal.LowerCaseName;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.Reply;
import dc1520.server.runtime.internal.NotRecorded;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.AreaLocator;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.net.URI;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Gives, confirms and withdraws commands, and tells how each stands. */
@RestController
@RequestMapping("/api/v1/commands")
class CommandController {
    private static final int LONGEST_REASON = 500;

    record CommandRequest(
            @Nullable UUID id,
            @Nullable String station,
            @Nullable String type,
            @Nullable String object,
            @Nullable String reason) {}

    /** What the second person believes they are confirming. A difference aborts the command. */
    record Confirmation(@Nullable String type, @Nullable String object) {}

    record CommandAnswer(
            UUID id,
            String station,
            CommandType type,
            String object,
            @LowerCaseName(CommandState.class) String state,
            String author,
            Optional<String> reason,
            Optional<String> confirmedBy,
            Optional<Phrase> cause,
            Instant requested,
            Instant until,
            boolean recovered,
            boolean wrongTrack,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean differs) {
        static CommandAnswer of(CommandRecord command) {
            return of(command, false);
        }

        /** @param differs whether the request had this command's id but asked for something else, which was not done */
        static CommandAnswer of(CommandRecord command, boolean differs) {
            Order order = command.order();
            return new CommandAnswer(
                    command.id(),
                    order.station().name(),
                    order.type(),
                    order.object().name(),
                    command.state().name().toLowerCase(Locale.ROOT),
                    command.author().login(),
                    command.reason(),
                    command.confirmedBy(),
                    command.cause(),
                    command.requested(),
                    command.until(),
                    command.recovered(),
                    command.wrongTrack(),
                    differs);
        }
    }

    private final Areas areas;
    private final CommandFinder commands;
    private final Lookup lookup;
    private final Line line;

    /**
     * Requests with the same id that arrive together run one after another, even when they name stations of different
     * areas. No other command waits.
     */
    private final Map<UUID, CompletableFuture<Void>> turns = new ConcurrentHashMap<>();

    CommandController(Areas areas, CommandFinder commands, Lookup lookup, Railway railway) {
        this.areas = areas;
        this.commands = commands;
        this.lookup = lookup;
        this.line = railway.line();
    }

    @PostMapping
    @ApiResponse(responseCode = "200", description = "A repeat")
    @ApiResponse(responseCode = "201", description = "Created")
    @Needs(Permission.COMMAND)
    @RoutedBy(AreaLocators.CommandInBody.class)
    @Operation(summary = "Give a command; a repeat of its id returns the first and does nothing")
    ResponseEntity<CommandAnswer> give(
            @RequestBody CommandRequest request, @AuthenticationPrincipal Identity caller, RequestStart start) {
        UUID id = Problems.required(request.id(), "id");
        CompletableFuture<Void> turn = new CompletableFuture<>();
        CompletableFuture<Void> before = turns.put(id, turn);
        try {
            if (before != null) {
                before.join();
            }
            return giveOnce(id, request, caller, start);
        } finally {
            turns.remove(id, turn);
            turn.complete(null);
        }
    }

    private ResponseEntity<CommandAnswer> giveOnce(
            UUID id, CommandRequest request, Identity caller, RequestStart start) {
        Optional<CommandRecord> first =
                commands.earlier(id, CommandType.SIGNAL_STOP.name().equalsIgnoreCase(request.type()));
        if (first.isPresent()) {
            if (!holdsUnrecorded(first.get()) && areas.recentCommand(id).isPresent()) {
                areas.awaitRecorded(line.station(first.get().order().station()).area(), start);
            }
            return ResponseEntity.ok(CommandAnswer.of(first.get(), !asksFor(request, first.get())));
        }
        CommandType type = Problems.constant(CommandType.class, request.type(), "type");
        Station station = lookup.station(Problems.required(request.station(), "station"), caller);
        Order order = lookup.order(station, type, request.object());
        Input input = new CommandInput.Request(id, order, caller.account().person(), reason(request));
        return ResponseEntity.created(URI.create("/api/v1/commands/" + id)).body(submit(station, id, input, start));
    }

    private boolean asksFor(CommandRequest request, CommandRecord command) {
        try {
            Station station = lookup.station(Problems.required(request.station(), "station"));
            CommandType type = Problems.constant(CommandType.class, request.type(), "type");
            return lookup.order(station, type, request.object()).equals(command.order())
                    && (command.recovered() || reason(request).equals(command.reason()));
        } catch (ErrorResponseException noSuchCommand) {
            return false;
        }
    }

    @GetMapping("/{id}")
    @Needs(Permission.VIEW)
    @RoutedBy(AreaLocator.AnyServer.class)
    @Operation(summary = "How a command stands")
    CommandAnswer command(@PathVariable UUID id) {
        return CommandAnswer.of(commands.find(id).orElseThrow(() -> unknown(id)));
    }

    @PostMapping("/{id}/confirmation")
    @Needs(Permission.DISPATCH)
    @RoutedBy(AreaLocators.CommandInPath.class)
    @Operation(summary = "The second person's step of a responsible command")
    CommandAnswer confirm(
            @PathVariable UUID id,
            @RequestBody(required = false) @Nullable Confirmation seen,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        CommandRecord command = find(id);
        Person person = caller.account().person();
        if (command.author().login().equals(person.login())) {
            throw Problems.refused(Phrase.of("confirm.own"));
        }
        Station station = lookup.station(command.order().station().name(), caller);
        Optional<Order> order = Optional.ofNullable(seen)
                .filter(given -> given.type() != null || given.object() != null)
                .map(given -> lookup.order(
                        station, Problems.constant(CommandType.class, given.type(), "type"), given.object()));
        return submit(station, id, new CommandInput.Confirm(id, person, order), start);
    }

    @DeleteMapping("/{id}")
    @Needs(Permission.COMMAND)
    @RoutedBy(AreaLocators.CommandInPath.class)
    @Operation(summary = "Withdraw a responsible command that has not been confirmed")
    CommandAnswer withdraw(@PathVariable UUID id, @AuthenticationPrincipal Identity caller, RequestStart start) {
        Station station = lookup.station(find(id).order().station().name(), caller);
        return submit(
                station, id, new CommandInput.Withdraw(id, caller.account().person()), start);
    }

    /** The area may have left this server since, in which case the answer is the command as the reply shows it. */
    private CommandAnswer submit(Station station, UUID id, Input input, RequestStart start) {
        Reply reply;
        try {
            reply = areas.submit(station.area(), input, start);
        } catch (NotRecorded unrecorded) {
            return areas.recentCommand(id)
                    .filter(command -> unrecorded.wasTaken() && holdsUnrecorded(command))
                    .map(CommandAnswer::of)
                    .orElseThrow(() -> unrecorded);
        }
        reply.orThrow(Problems::refused);
        return CommandAnswer.of(areas.recentCommand(id)
                .or(() -> reply.outputs().stream()
                        .flatMap(output -> output instanceof Output.Show show
                                        && show.view() instanceof CommandRecord shown
                                        && shown.id().equals(id)
                                ? Stream.of(shown)
                                : Stream.empty())
                        .reduce((earlier, later) -> later))
                .orElseGet(() -> find(id)));
    }

    /**
     * Whether the command's state stays true if its journal record is lost: nothing was sent, or the gateway's receipt
     * gives the record back.
     */
    private static boolean holdsUnrecorded(CommandRecord command) {
        return switch (command.state()) {
            case REFUSED, DELIVERED, EXECUTED, FAILED -> true;
            default -> false;
        };
    }

    private CommandRecord find(UUID id) {
        return commands.findInTime(id).orElseThrow(() -> unknown(id));
    }

    private static RuntimeException unknown(UUID id) {
        return Problems.notFound("There is no command " + id + ".");
    }

    private static Optional<String> reason(CommandRequest request) {
        Optional<String> reason =
                Optional.ofNullable(request.reason()).map(String::strip).filter(text -> !text.isEmpty());
        if (reason.orElse("").length() > LONGEST_REASON) {
            throw Problems.badRequest("A reason has at most " + LONGEST_REASON + " characters.");
        }
        return reason;
    }
}
