package dc1520.gateway.internal.command;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Indication;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.order.internal.CommandEffects;
import dc1520.railway.order.internal.Effect;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Report;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the commands given at one station's panel until its indications show whether they took effect. */
public final class PanelCommandTracker {
    private static final Logger LOG = LoggerFactory.getLogger(PanelCommandTracker.class);
    private static final int KEPT = 20;

    public record Given(UUID id, Order order, String author, Instant at, Effect effect) {}

    private final Railway railway;
    private final RailwayClock clock;
    private final List<Given> given = new ArrayList<>();

    public PanelCommandTracker(Railway railway, RailwayClock clock) {
        this.railway = railway;
        this.clock = clock;
    }

    /** Oldest first. */
    public synchronized List<Given> latest() {
        return List.copyOf(given);
    }

    /** Takes the states from before the pulse. Only an executive stage that may have reached the field is followed. */
    public synchronized void given(
            CommandRequest request, CommandResult result, Function<ObjectId, Indication> states) {
        if (request.stage() != Stage.EXECUTIVE || result.outcome() == Report.Outcome.REFUSED) {
            return;
        }
        judge(earlier -> earlier.order().equals(request.order()) ? Effect.REPEATED : Effect.AWAITED);
        Effect effect = new CommandEffects(railway, states).atPulse(request.order());
        given.add(new Given(request.id(), request.order(), request.author(), clock.now(), effect));
        if (given.size() > KEPT) {
            given.remove(0);
        }
    }

    public synchronized void polled(Function<ObjectId, Indication> states) {
        judge(command -> new CommandEffects(railway, states)
                .after(Duration.between(command.at(), clock.now()), command.order()));
    }

    public synchronized void fieldLost() {
        judge(command -> Effect.UNKNOWN);
    }

    private void judge(Function<Given, Effect> rule) {
        given.replaceAll(command -> command.effect() == Effect.AWAITED ? with(command, rule.apply(command)) : command);
    }

    private static Given with(Given command, Effect effect) {
        if (effect != Effect.AWAITED) {
            LOG.info(
                    "Panel: {} {}: {}",
                    command.order().type(),
                    command.order().object().key(),
                    effect);
        }
        return new Given(command.id(), command.order(), command.author(), command.at(), effect);
    }
}
