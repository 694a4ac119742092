package dc1520.railway.plan;

import dc1520.railway.id.StationId;
import java.time.Instant;

/** A planned stop at a halt. */
public record HaltCall(StationId halt, Instant arrival, Instant departure) {}
