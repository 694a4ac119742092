package dc1520.server.routing;

import dc1520.railway.id.StationId;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import java.util.List;

/** Automatic route setting at one station, and what it is waiting for. */
public record RoutingView(StationId station, RoutingMode mode, List<Wait> waits) implements View {

    public record Wait(String train, Phrase cause) {}

    @Override
    public String topic() {
        return "routing";
    }

    @Override
    public String key() {
        return station.name();
    }
}
