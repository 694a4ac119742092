/** Keeping the database in order over years: the journal's weekly partitions, retention, and figures to watch them by. */
@NullMarked
package dc1520.server.upkeep;

import org.jspecify.annotations.NullMarked;
