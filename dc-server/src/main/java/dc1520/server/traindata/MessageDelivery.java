package dc1520.server.traindata;

import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.wire.Json;
import dc1520.server.access.Account;
import dc1520.server.access.Allowance;
import dc1520.server.cluster.Answer;
import dc1520.server.cluster.Cluster;
import dc1520.server.cluster.Letter;
import dc1520.server.cluster.Unanswered;
import dc1520.server.core.Phrase;
import dc1520.server.inbound.internal.MessageResult;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.planning.internal.PlanChanger;
import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.TooLate;
import dc1520.server.runtime.internal.NotRecorded;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponseException;
import tools.jackson.databind.JsonNode;

/** Gives each message to the area that decides it, on whichever server, and says what became of it. */
@Component
class MessageDelivery {
    static final String PATH = "/api/v1/train-messages";
    private static final int PER_SECOND = 50;

    private final Line line;
    private final Areas areas;
    private final Cluster cluster;
    private final MessageRouting routing;
    private final PlanChanger changer;
    private final Allowance allowance = new Allowance(PER_SECOND, System::nanoTime);

    MessageDelivery(Areas areas, Cluster cluster, MessageRouting routing, PlanChanger changer) {
        this.line = routing.railway().line();
        this.areas = areas;
        this.cluster = cluster;
        this.routing = routing;
        this.changer = changer;
    }

    /** For a message about one of this server's areas. It fails with the problem to answer if nothing was done. */
    MessageAnswer deliverHere(MessageRequest request, Account sender, RequestStart start) {
        TrainMessage message = request.message(line, sender.person());
        return deliverHere(message, routing.of(message).allowedTo(sender, line), start);
    }

    /** For a message about any area. A failure is its answer. */
    MessageAnswer deliver(MessageRequest request, Account sender) {
        return answering(request, () -> {
            TrainMessage message = request.message(line, sender.person());
            MessageRouting.Destination to = routing.of(message).allowedTo(sender, line);
            return to.earlier().isPresent() || areas.controls(to.area())
                    ? deliverHere(message, to, RequestStart.now())
                    : forward(request, message.id(), to.area(), sender);
        });
    }

    /** What would become of a message. Nothing changes. */
    MessageAnswer preview(MessageRequest request, Account sender) {
        return answering(request, () -> {
            TrainMessage message = request.message(line, sender.person());
            MessageRouting.Destination to = routing.of(message).allowedTo(sender, line);
            return MessageAnswer.of(
                    message.id(),
                    to.earlier().orElseGet(() -> routing.questions().preview(to.area(), message)),
                    to.earlier().isPresent());
        });
    }

    private MessageAnswer deliverHere(TrainMessage message, MessageRouting.Destination to, RequestStart start) {
        allowance.spend(message.sender().login()).ifPresent(wait -> {
            throw tooMany(wait);
        });
        if (to.earlier().isEmpty()) {
            areas.submit(to.area(), timed(to.area(), message), start).orThrow(Problems::refused);
        } else if (areas.controls(to.area())) {
            // The first may have been taken a moment ago, and not be safe yet.
            areas.awaitRecorded(to.area(), start);
        }
        MessageResult result = to.earlier()
                .orElseGet(() -> areas.read(to.area(), reader -> reader.receipt(message))
                        .orElseThrow()
                        .result());
        if (result.outcome() == MessageResult.Outcome.REFUSED) {
            throw Problems.refused(result.cause().orElseThrow());
        }
        return MessageAnswer.of(message.id(), result, to.earlier().isPresent());
    }

    private TrainMessage timed(AreaId area, TrainMessage message) {
        return areas.read(area, reader -> reader.planChangeOf(message))
                .map(change -> message.along(changer.timed(area, change).path()))
                .orElse(message);
    }

    private MessageAnswer forward(MessageRequest request, String id, AreaId area, Account sender) {
        HttpHeaders headers = new HttpHeaders();
        headers.setContentType(MediaType.APPLICATION_JSON);
        Letter letter = new Letter("POST", PATH, Json.MAPPER.writeValueAsBytes(request));
        Answer answer = cluster.forward(area, letter, headers, sender, System.nanoTime())
                .blockOptional()
                .orElseThrow(AreaQuestions::areaAway);
        if (answer.status() == HttpStatus.OK.value()) {
            return Json.MAPPER.readValue(answer.body(), MessageAnswer.class);
        }
        JsonNode problem = Json.MAPPER.readTree(answer.body());
        return MessageAnswer.failed(
                id,
                answer.status(),
                problem.optional("phrase").map(phrase -> Json.MAPPER.treeToValue(phrase, Phrase.class)),
                problem.optional("detail").map(JsonNode::asString));
    }

    private static MessageAnswer answering(MessageRequest request, Supplier<MessageAnswer> work) {
        String id = Objects.requireNonNullElse(request.id(), "");
        try {
            return work.get();
        } catch (ErrorResponseException problem) {
            return MessageAnswer.of(id, problem);
        } catch (AreaUnavailable | TooLate | NotRecorded | Unanswered passing) {
            return MessageAnswer.failed(
                    id,
                    HttpStatus.SERVICE_UNAVAILABLE.value(),
                    Optional.of(Phrase.of("plan.area-away")),
                    Optional.of("The area did not answer. Send the message again under its id."));
        }
    }

    private static ErrorResponseException tooMany(Duration wait) {
        ErrorResponseException problem = Problems.of(
                HttpStatus.TOO_MANY_REQUESTS,
                "Too many messages. The limit is " + PER_SECOND + " a second, and nothing was done.");
        problem.getHeaders().set(HttpHeaders.RETRY_AFTER, Long.toString(wait.toSeconds() + 1));
        return problem;
    }
}
