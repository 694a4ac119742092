/**
 * Runs each area's core on its own thread in real time, and streams its views to the screens. Other packages use it
 * through {@link dc1520.server.runtime.Areas}.
 */
@NullMarked
package dc1520.server.runtime;

import org.jspecify.annotations.NullMarked;
