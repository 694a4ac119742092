/** The stored forms of inputs, notes and snapshots, their versions, and the hash that chains the batches. */
@NullMarked
package dc1520.server.journal.internal.format;

import org.jspecify.annotations.NullMarked;
