package dc1520.server.access;

import java.time.Duration;

/** A password was not checked, because too many attempts came before it. */
public final class TooManyAttempts extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long seconds;

    TooManyAttempts(Duration wait) {
        super("Too many failed logins. Try again in " + (wait.toSeconds() + 1) + " s.");
        seconds = wait.toSeconds() + 1;
    }

    public long retryAfterSeconds() {
        return seconds;
    }
}
