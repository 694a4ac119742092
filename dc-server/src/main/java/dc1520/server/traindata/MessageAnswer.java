package dc1520.server.traindata;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Phrase;
import dc1520.server.inbound.internal.MessageResult;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponseException;

/**
 * What became of a message.
 *
 * @param repeat whether it had come before, so that nothing was done now
 * @param run that of its train, where that is known
 * @param phrase why it was not simply applied
 * @param detail the same in English, for a message that is malformed or was not delivered
 */
@JsonInclude(JsonInclude.Include.NON_ABSENT)
record MessageAnswer(
        String id,
        Outcome outcome,
        boolean repeat,
        Optional<RunId> run,
        Optional<Phrase> phrase,
        Optional<String> detail) {

    /** Those of {@link MessageResult.Outcome}, and RETRY for a message that is to be sent again under its id. */
    enum Outcome {
        APPLIED,
        UNCHANGED,
        OUTDATED,
        WAITING,
        CLASH,
        REFUSED,
        RETRY
    }

    static MessageAnswer of(String id, MessageResult result, boolean repeat) {
        return new MessageAnswer(
                id, Outcome.valueOf(result.outcome().name()), repeat, result.run(), result.cause(), Optional.empty());
    }

    static MessageAnswer of(String id, ErrorResponseException problem) {
        Optional<Phrase> phrase = Optional.ofNullable(problem.getBody().getProperties())
                .map(properties -> properties.get("phrase"))
                .map(Phrase.class::cast);
        return failed(
                id,
                problem.getStatusCode().value(),
                phrase,
                Optional.ofNullable(problem.getBody().getDetail()));
    }

    static MessageAnswer applied(String id) {
        return new MessageAnswer(id, Outcome.APPLIED, false, Optional.empty(), Optional.empty(), Optional.empty());
    }

    static MessageAnswer failed(String id, int status, Optional<Phrase> phrase, Optional<String> detail) {
        boolean passing =
                status == HttpStatus.TOO_MANY_REQUESTS.value() || status >= HttpStatus.INTERNAL_SERVER_ERROR.value();
        return new MessageAnswer(
                id, passing ? Outcome.RETRY : Outcome.REFUSED, false, Optional.empty(), phrase, detail);
    }

    boolean failed() {
        return outcome == Outcome.REFUSED || outcome == Outcome.RETRY;
    }
}
