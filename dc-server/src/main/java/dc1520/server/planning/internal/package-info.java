/** Runs the core's forecast and search beside the live areas, and keeps their proposals. It is offered to nobody. */
@NullMarked
package dc1520.server.planning.internal;

import org.jspecify.annotations.NullMarked;
