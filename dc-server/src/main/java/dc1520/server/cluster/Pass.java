package dc1520.server.cluster;

import dc1520.server.access.Account;
import java.util.Optional;
import java.util.UUID;

/**
 * What one server says of a request that it sends to another.
 *
 * @param caller the person on whose behalf it is sent, whom the sender has recognised
 * @param deadline absent only from a roll call, which is how the receiver's clock becomes known
 */
public record Pass(int version, UUID id, Optional<Account> caller, Optional<Deadline> deadline) {
    public static final String HEADER = "DC-Pass";

    static final int VERSION = 1;

    /** A reading of one process's own monotonic clock, so no two clocks need agree and no pass outlives a restart. */
    public record Deadline(UUID server, long nanos) {}
}
