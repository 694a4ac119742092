/** Rebuilds an area's core from a snapshot and the stored inputs after it. */
@NullMarked
package dc1520.server.journal.internal.replay;

import org.jspecify.annotations.NullMarked;
