package dc1520.server.routing;

import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import java.util.List;

/** Automatic route setting at one station: what it is waiting for, and what it advises. */
public record RoutingView(StationId station, RoutingMode mode, List<Wait> waits, List<Advice> advice) implements View {

    public record Wait(String train, Phrase cause) {}

    public record Advice(String train, Order order) {}

    @Override
    public String topic() {
        return "routing";
    }

    @Override
    public String key() {
        return station.name();
    }
}
