/** Maintains the database: the journal's weekly partitions, retention, and the metrics by which they are watched. */
@NullMarked
package dc1520.server.upkeep;

import org.jspecify.annotations.NullMarked;
