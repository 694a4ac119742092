package dc1520.server.traindata;

import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Json;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.core.Person;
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
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JacksonException;

/** Takes messages that announce and withdraw trains, and give their consists and times. */
@RestController
@RequestMapping(MessageDelivery.PATH)
@Needs(Permission.REPORT_TRAINS)
class MessageController {
    private static final int MOST_IN_BATCH = 100;

    record MessageBatch(@Nullable List<@Nullable MessageRequest> messages) {}

    /** @param answers in the order of the messages */
    record BatchAnswers(List<MessageAnswer> answers) {}

    /** The body is a message. A faulty one is answered here. */
    @Component
    record MessageInBody(MessageRouting routing) implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            try {
                return Optional.ofNullable(Json.MAPPER.readValue(request.body(), MessageRequest.class))
                        .map(body -> routing.of(body.message(routing.railway().line(), Person.AUTOMATIC))
                                .area());
            } catch (JacksonException | ErrorResponseException faulty) {
                return Optional.empty();
            }
        }
    }

    private final MessageDelivery delivery;

    MessageController(MessageDelivery delivery) {
        this.delivery = delivery;
    }

    @PostMapping
    @RoutedBy(MessageInBody.class)
    @Operation(summary = "Announce or withdraw a train, or give its consist or one of its times")
    MessageAnswer sendMessage(
            @RequestBody MessageRequest message, @AuthenticationPrincipal Identity caller, RequestStart start) {
        return delivery.deliverHere(message, caller.account(), start);
    }

    @PostMapping("/batch")
    @RoutedBy(AreaLocator.AnyServer.class)
    @Operation(summary = "Send up to 100 messages, which are taken one by one, each with an answer of its own")
    BatchAnswers sendMessages(@RequestBody MessageBatch batch, @AuthenticationPrincipal Identity caller) {
        List<@Nullable MessageRequest> messages = Problems.required(batch.messages(), "messages");
        if (messages.size() > MOST_IN_BATCH) {
            throw Problems.of(HttpStatus.CONTENT_TOO_LARGE, "A batch may have up to " + MOST_IN_BATCH + " messages.");
        }
        List<MessageRequest> present = messages.stream()
                .map(message -> Problems.required(message, "messages"))
                .toList();
        return new BatchAnswers(present.stream()
                .map(message -> delivery.deliver(message, caller.account()))
                .toList());
    }
}
