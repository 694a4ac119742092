package dc1520.railway.order.internal;

import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;

/** Says which commands only restrict: a signal's stop, and the abort of a responsible command. They act whatever has failed. */
public final class RestrictiveCommands {
    private RestrictiveCommands() {}

    public static boolean onlyRestricts(Order order, Stage stage) {
        return order.type() == CommandType.SIGNAL_STOP || stage == Stage.ABORT;
    }
}
