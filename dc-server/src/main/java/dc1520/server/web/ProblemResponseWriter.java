package dc1520.server.web;

import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.server.access.AccountRefused;
import dc1520.server.access.TooManyAttempts;
import dc1520.server.cluster.Unanswered;
import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.TooLate;
import dc1520.server.runtime.internal.NotRecorded;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webflux.error.ErrorWebExceptionHandler;
import org.springframework.core.annotation.Order;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.reactive.resource.NoResourceFoundException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.DisconnectedClientHelper;
import reactor.core.publisher.Mono;
import tools.jackson.databind.DatabindException;

/** Turns every failure into an RFC 9457 problem. No stack trace or other internal detail goes into one. */
@Component
@Order(-2)
class ProblemResponseWriter implements ErrorWebExceptionHandler {
    static final String NOT_THE_JSON = "The body is not the JSON object that this route takes.";

    private static final Logger LOG = LoggerFactory.getLogger(ProblemResponseWriter.class);

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
        ServerHttpResponse response = exchange.getResponse();
        if (response.isCommitted()) {
            return DisconnectedClientHelper.isClientDisconnectedException(failure) ? Mono.empty() : Mono.error(failure);
        }
        ErrorResponse answer = answer(failure);
        ProblemDetail problem = answer.getBody();
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("type", "about:blank");
        body.put("title", Objects.toString(problem.getTitle(), "Error"));
        body.put("status", problem.getStatus());
        body.put("detail", Objects.toString(problem.getDetail(), problem.getTitle()));
        body.put("instance", exchange.getRequest().getPath().value());
        Optional.ofNullable(problem.getProperties()).ifPresent(body::putAll);
        response.setStatusCode(answer.getStatusCode());
        response.getHeaders().putAll(answer.getHeaders());
        response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        return response.writeWith(Mono.just(response.bufferFactory().wrap(Json.MAPPER.writeValueAsBytes(body))));
    }

    private static ErrorResponse answer(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof DataBufferLimitException || failure.getCause() instanceof DataBufferLimitException) {
            return Problems.of(HttpStatus.CONTENT_TOO_LARGE, "The request's body is too large.");
        }
        if (failure.getCause() instanceof DecodingException unreadable) {
            return Problems.badRequest(unreadable(unreadable));
        }
        if (failure instanceof NoResourceFoundException) {
            return Problems.notFound("There is nothing at this address.");
        }
        if (failure instanceof ErrorResponse stated) {
            return stated;
        }
        if (failure instanceof TooManyAttempts throttled) {
            return later(HttpStatus.TOO_MANY_REQUESTS, message, throttled.retryAfterSeconds());
        }
        if (failure instanceof AccountRefused refused) {
            HttpStatus status = switch (refused.kind()) {
                case INVALID -> HttpStatus.BAD_REQUEST;
                case UNKNOWN -> HttpStatus.NOT_FOUND;
                case CONFLICT -> HttpStatus.CONFLICT;
            };
            return Problems.of(status, Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".");
        }
        if (failure instanceof Unanswered) {
            return Problems.of(HttpStatus.GATEWAY_TIMEOUT, message);
        }
        if (failure instanceof NotRecorded unrecorded) {
            ErrorResponse problem = unrecorded.wasTaken()
                    ? Problems.of(HttpStatus.GATEWAY_TIMEOUT, message)
                    : later(HttpStatus.SERVICE_UNAVAILABLE, message, 5);
            problem.getBody().setProperty("phrase", unrecorded.phrase());
            return problem;
        }
        if (failure instanceof AreaUnavailable || failure instanceof TooLate) {
            return later(HttpStatus.SERVICE_UNAVAILABLE, message, 2);
        }
        if (failure instanceof RejectedExecutionException) {
            return later(HttpStatus.SERVICE_UNAVAILABLE, "The server has too many requests at once.", 2);
        }
        if (failure instanceof DataAccessException || failure instanceof TransactionException) {
            LOG.warn("A request could not use the database: {}", message);
            return later(HttpStatus.SERVICE_UNAVAILABLE, "The database is not available.", 5);
        }
        if (failure instanceof CannotRun) {
            LOG.error("A request could not be answered: {}", message);
            return Problems.of(
                    HttpStatus.INTERNAL_SERVER_ERROR, Character.toUpperCase(message.charAt(0)) + message.substring(1));
        }
        LOG.error("A request failed", failure);
        return Problems.of(HttpStatus.INTERNAL_SERVER_ERROR, "The server failed. Its log has the cause.");
    }

    private static String unreadable(DecodingException failure) {
        if (failure.getCause() instanceof DatabindException wrong
                && !wrong.getPath().isEmpty()) {
            return "The field '" + wrong.getPath().get(0).getPropertyName() + "' has a value of the wrong form.";
        }
        return NOT_THE_JSON;
    }

    private static ErrorResponse later(HttpStatus status, String detail, long seconds) {
        ErrorResponse problem = Problems.of(status, detail);
        problem.getHeaders().set(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
        return problem;
    }
}
