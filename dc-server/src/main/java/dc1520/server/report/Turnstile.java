package dc1520.server.report;

import dc1520.server.web.Problems;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponseException;

/** Lets two reports or prints be made at a time, so that they never take the memory or the database from live work. */
@Component
public final class Turnstile {
    private static final int PATIENCE_SECONDS = 10;

    private final Semaphore places = new Semaphore(2, true);

    public <T> T pass(Supplier<T> work) {
        try {
            if (!places.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw busy();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw busy();
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }

    private static ErrorResponseException busy() {
        ErrorResponseException problem =
                Problems.of(HttpStatus.TOO_MANY_REQUESTS, "Other reports are being made. Ask again shortly.");
        problem.getHeaders().set(HttpHeaders.RETRY_AFTER, String.valueOf(PATIENCE_SECONDS));
        return problem;
    }
}
