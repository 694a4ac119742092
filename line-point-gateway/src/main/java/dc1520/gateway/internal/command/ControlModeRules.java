package dc1520.gateway.internal.command;

import dc1520.railway.indication.ControlMode;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.order.internal.RestrictiveCommands;
import dc1520.railway.wire.Reason;
import java.util.Optional;

/**
 * Decides by the station's control mode who may give a command. Either the centre or the station's own panel commands,
 * never both. Anyone may put a signal to stop, or abort.
 */
public final class ControlModeRules {
    private ControlModeRules() {}

    static Optional<Reason> forCentre(Order order, Stage stage, ControlMode mode) {
        if (order.type() == CommandType.RESERVE_CONTROL) {
            return Optional.of(Reason.PANEL_ONLY);
        }
        if (RestrictiveCommands.onlyRestricts(order, stage)) {
            return Optional.empty();
        }
        return switch (mode) {
            case RESERVE -> Optional.of(Reason.RESERVE_CONTROL);
            case UNKNOWN -> Optional.of(Reason.MODE_UNKNOWN);
            case DISPATCHER, AUTONOMOUS -> Optional.empty();
        };
    }

    /** The panel takes control only while the centre is unreachable, and keeps it until it hands it back. */
    public static Optional<Reason> forPanel(CommandRequest request, ControlMode mode, boolean centreReachable) {
        if (mode == ControlMode.RESERVE || RestrictiveCommands.onlyRestricts(request.order(), request.stage())) {
            return Optional.empty();
        }
        if (request.order().type() != CommandType.RESERVE_CONTROL) {
            return Optional.of(Reason.NOT_IN_RESERVE);
        }
        return centreReachable ? Optional.of(Reason.CENTRE_REACHABLE) : Optional.empty();
    }
}
