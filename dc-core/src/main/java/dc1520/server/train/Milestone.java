package dc1520.server.train;

import java.time.Instant;

/**
 * Ties a movement to its planned run where its visits alone would not, as on the second lap of a ring.
 *
 * @param next the index of the first call that it had not made by then
 */
record Milestone(Instant at, int next) {}
