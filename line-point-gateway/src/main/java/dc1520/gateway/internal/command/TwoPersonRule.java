package dc1520.gateway.internal.command;

import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Reason;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Holds a responsible command between its two stages, and checks its confirmation. A responsible command is prepared by
 * one person and confirmed by another, for the same order, after the field has acknowledged it and within the window. A
 * station has one at a time, and any wrong confirmation ends it.
 */
public final class TwoPersonRule {
    /** Allows for the transit time of a confirmation that was given at the last moment. */
    public static final Duration MARGIN = Duration.ofSeconds(5);

    private record Prepared(CommandRequest request, Instant at) {}

    private final Duration window;
    private final RailwayClock clock;
    private @Nullable Prepared prepared;
    private @Nullable UUID lapsed;
    private @Nullable Order toAbort;

    public TwoPersonRule(Duration confirmation, RailwayClock clock) {
        this.window = confirmation.plus(MARGIN);
        this.clock = clock;
    }

    /** Why a stage may not be given now, if it may not. A confirmation uses up its preparation either way. */
    public Optional<Reason> veto(CommandRequest request, boolean acknowledged) {
        if (!request.order().type().responsible()) {
            return request.stage() == Stage.EXECUTIVE ? Optional.empty() : Optional.of(Reason.NO_COIL);
        }
        CommandRequest first = standing().orElse(null);
        boolean ours = first != null && first.id().equals(request.id());
        if (request.stage() == Stage.PRELIMINARY) {
            return first == null ? Optional.empty() : Optional.of(Reason.BUSY);
        }
        if (first == null || !ours) {
            if (first == null && request.stage() == Stage.ABORT) {
                return Optional.empty();
            }
            return Optional.of(request.id().equals(lapsed) ? Reason.WINDOW_PASSED : Reason.NOT_PREPARED);
        }
        Optional<Reason> veto =
                request.stage() == Stage.ABORT ? Optional.empty() : confirmationVeto(first, request, acknowledged);
        if (veto.isPresent()) {
            abort();
        }
        prepared = null;
        return veto;
    }

    private static Optional<Reason> confirmationVeto(
            CommandRequest first, CommandRequest second, boolean acknowledged) {
        if (!first.order().equals(second.order())) {
            return Optional.of(Reason.MISMATCH);
        }
        if (first.author().strip().equalsIgnoreCase(second.author().strip())) {
            return Optional.of(Reason.SAME_AUTHOR);
        }
        return acknowledged ? Optional.empty() : Optional.of(Reason.NOT_PREPARED);
    }

    /** Takes note of what became of a stage. */
    public void concluded(CommandRequest request, CommandResult result) {
        if (request.stage() == Stage.PRELIMINARY && result.equals(CommandResult.PULSED)) {
            prepared = new Prepared(request, clock.now());
        } else if (request.stage() != Stage.PRELIMINARY
                && prepared != null
                && prepared.request().id().equals(request.id())) {
            abort();
        }
    }

    /** The preliminary stage that awaits its confirmation. */
    public Optional<CommandRequest> standing() {
        if (prepared != null
                && Duration.between(prepared.at(), clock.now()).abs().compareTo(window) > 0) {
            lapsed = prepared.request().id();
            abort();
        }
        return Optional.ofNullable(prepared).map(Prepared::request);
    }

    public void abort() {
        if (prepared != null) {
            toAbort = prepared.request().order();
        }
        prepared = null;
    }

    /** An order that has been dropped here and that the field may still hold prepared. Each is returned once. */
    public Optional<Order> takeAborted() {
        standing();
        Optional<Order> aborted = Optional.ofNullable(toAbort);
        toAbort = null;
        return aborted;
    }
}
