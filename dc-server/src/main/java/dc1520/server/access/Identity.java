package dc1520.server.access;

import java.util.Optional;
import java.util.function.Supplier;

/** A caller who has proved who they are, with the proof, so that a long connection can ask whether it still holds. */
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
