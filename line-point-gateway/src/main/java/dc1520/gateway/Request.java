package dc1520.gateway;

import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import java.util.UUID;

/** One stage of a command, from the centre or from the station's panel. */
record Request(UUID id, Order order, Stage stage, String author) {}
