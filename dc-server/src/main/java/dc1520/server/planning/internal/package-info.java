/**
 * Runs the core's forecast and search beside the live areas, and keeps their proposals; no other program may rely on
 * it.
 */
@NullMarked
package dc1520.server.planning.internal;

import org.jspecify.annotations.NullMarked;
