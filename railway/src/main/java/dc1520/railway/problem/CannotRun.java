package dc1520.railway.problem;

/**
 * A program cannot run for a reason outside its input, such as a busy port or an unreachable server. The message says
 * what to do about it.
 */
public final class CannotRun extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CannotRun(String message) {
        super(message);
    }

    public CannotRun(String message, Throwable cause) {
        super(message, cause);
    }
}
