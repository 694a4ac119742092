/** Encodes a batch, inserts it with its rows for the query tables, and classifies a failed write. */
@NullMarked
package dc1520.server.journal.internal.writing;

import org.jspecify.annotations.NullMarked;
