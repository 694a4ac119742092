package dc1520.gateway.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words an exception as a short cause for the operator's log. */
public final class FailureText {
    private FailureText() {}

    /** Why a file cannot be used, without its path. Java leaves the commonest reasons out of its messages. */
    public static String ofFile(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        return failure instanceof FileSystemException file && file.getReason() != null
                ? file.getReason()
                : root(failure);
    }

    /** The innermost message, which is the one that names what went wrong. */
    public static String root(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null
                ? root(cause)
                : Objects.requireNonNullElse(
                        failure.getMessage(), failure.getClass().getSimpleName());
    }
}
