package dc1520.gateway.internal.command;

import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.order.internal.RestrictiveCommands;
import java.util.Optional;
import java.util.UUID;

/** One stage of a command, from the centre or from the station's panel. Only the panel's may carry a reason. */
public record CommandRequest(UUID id, Order order, Stage stage, String author, Optional<String> reason) {
    public CommandRequest(UUID id, Order order, Stage stage, String author) {
        this(id, order, stage, author, Optional.empty());
    }

    public boolean onlyRestricts() {
        return RestrictiveCommands.onlyRestricts(order, stage);
    }
}
