/** Reads the journal's notes and its hash chain, a page at a time. */
@NullMarked
package dc1520.server.journal.internal.query;

import org.jspecify.annotations.NullMarked;
