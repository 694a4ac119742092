package dc1520.server.access;

import java.util.Optional;
import java.util.function.Supplier;

/** An authenticated caller. A long connection can ask it whether the password, session or token is still valid. */
public final class Identity {
    private final Account account;
    private final Supplier<Optional<Account>> current;

    Identity(Account account, Supplier<Optional<Account>> current) {
        this.account = account;
        this.current = current;
    }

    public Account account() {
        return account;
    }

    /** False after a logout, an expiry, a new password or the disabling of the account. */
    public boolean stillHolds() {
        return current.get().isPresent();
    }
}
