package dc1520.server.report;

import dc1520.server.web.Problems;
import dc1520.server.web.Turns;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponseException;

/** Lets two reports or prints be made at a time, so that they never take the memory or the database from live work. */
@Component
public final class Turnstile {
    private final Turns turns = new Turns(2, Turnstile::busy);

    public <T> T pass(Supplier<T> work) {
        return turns.inTurn(work);
    }

    private static ErrorResponseException busy() {
        ErrorResponseException problem =
                Problems.of(HttpStatus.TOO_MANY_REQUESTS, "Other reports are being made. Ask again shortly.");
        problem.getHeaders().set(HttpHeaders.RETRY_AFTER, String.valueOf(Turns.PATIENCE_SECONDS));
        return problem;
    }
}
