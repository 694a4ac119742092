package dc1520.server.journal.internal.format;

import dc1520.server.core.Input;
import java.time.Instant;

/** An input with the time at which the core was given it. */
public record TimedInput(Instant at, Input input) {}
