package dc1520.field;

import dc1520.field.scenario.Action;
import java.time.Instant;

/** A step of a running scenario, with the instant at which it is due. */
public record PendingAction(Instant at, Action action) {}
