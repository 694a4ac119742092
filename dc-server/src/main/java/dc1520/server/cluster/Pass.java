package dc1520.server.cluster;

import dc1520.server.access.Account;
import java.util.Optional;
import java.util.UUID;

/**
 * The signed header of a request between servers, which names the caller and the deadline.
 *
 * @param caller the person on whose behalf it is sent, whom the sender has recognised
 * @param deadline absent only from a status poll, which is how the receiver's clock becomes known
 */
public record Pass(int version, UUID id, Optional<Account> caller, Optional<Deadline> deadline) {
    public static final String HEADER = "DC-Pass";

    static final int VERSION = 1;

    /**
     * A reading of the receiving process's monotonic clock, so no two clocks need agree and no pass outlives a restart.
     */
    public record Deadline(UUID server, long nanos) {}
}
