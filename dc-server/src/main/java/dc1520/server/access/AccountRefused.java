package dc1520.server.access;

/** A change to the accounts that was not made. The message says why. */
public final class AccountRefused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        INVALID,
        UNKNOWN,
        CONFLICT
    }

    private final Kind kind;

    AccountRefused(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
