package dc1520.gateway;

import java.util.Objects;

/** Puts a library's failure into words for an operator. */
final class Causes {
    private Causes() {}

    /** The innermost message, which is the one that names what went wrong. */
    static String root(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null
                ? root(cause)
                : Objects.requireNonNullElse(
                        failure.getMessage(), failure.getClass().getSimpleName());
    }
}
