package dc1520.server.indication;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.StationId;
import dc1520.server.core.Input;

/** Nothing has come from a station for longer than its heartbeats allow. */
@JsonTypeName("silence")
public record Silence(StationId station) implements Input {}
