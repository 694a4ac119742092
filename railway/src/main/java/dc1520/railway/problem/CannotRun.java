package dc1520.railway.problem;

/** The surroundings are not ready: a busy port, an unreachable server. The message says what to do about it. */
public final class CannotRun extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CannotRun(String message) {
        super(message);
    }

    public CannotRun(String message, Throwable cause) {
        super(message, cause);
    }
}
