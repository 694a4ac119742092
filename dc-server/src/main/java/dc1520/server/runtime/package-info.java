/**
 * Runs the deterministic cores live: a thread for each area, real time, and the streams to screens. {@link
 * dc1520.server.runtime.Areas} is the way in.
 */
@NullMarked
package dc1520.server.runtime;

import org.jspecify.annotations.NullMarked;
