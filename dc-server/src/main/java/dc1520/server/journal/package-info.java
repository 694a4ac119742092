/**
 * What happened, in PostgreSQL: each area's inputs and notes in a hash chain, its snapshots, and the commands, calls
 * and plans that people look up.
 */
@NullMarked
package dc1520.server.journal;

import org.jspecify.annotations.NullMarked;
