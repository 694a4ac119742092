package dc1520.server.indication;

import dc1520.railway.id.StationId;
import dc1520.server.core.View;
import java.time.Instant;

/** The link to one station. */
public record LinkView(StationId station, LinkState state, Instant since) implements View {
    @Override
    public String topic() {
        return "link";
    }

    @Override
    public String key() {
        return station.name();
    }
}
