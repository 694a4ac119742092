package dc1520.server.train.internal;

import java.time.Instant;

/**
 * The last time that a train is known to have made at a planned call.
 *
 * @param call the index of that call
 * @param left whether it is the departure, and not the arrival
 */
public record TimedCall(int call, Instant at, boolean left) {}
