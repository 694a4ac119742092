package dc1520.server.responsible;

import dc1520.railway.order.Order;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * One request for a responsible command, and what came of it.
 *
 * @param panel whether it was made at the station's reserve panel, which follows a command only until it is delivered
 */
public record Use(
        UUID id,
        Instant at,
        Order order,
        boolean panel,
        Optional<String> reason,
        String requestedBy,
        Optional<String> confirmedBy,
        CommandState outcome,
        Optional<Phrase> cause)
        implements View {

    static Use of(CommandRecord command) {
        return new Use(
                command.id(),
                command.requested(),
                command.order(),
                false,
                command.reason(),
                command.author().login(),
                command.confirmedBy(),
                command.state(),
                command.cause());
    }

    /** Whether the executive stage reached the field, or may have. Only that moves a counter. */
    public boolean counted() {
        return outcome == CommandState.DELIVERED || (outcome.ended() && outcome != CommandState.REFUSED);
    }

    Use ended(Optional<String> second, CommandState state, Optional<Phrase> why) {
        return new Use(id, at, order, panel, reason, requestedBy, second, state, why);
    }

    @Override
    public String topic() {
        return "responsible";
    }

    @Override
    public String key() {
        return id.toString();
    }
}
